/* Two locks. Event 0 means that the pen is free, and event 1 that the paper is. */
bool pen_taken, paper_taken;

void take_pen(void)
{
    while (pen_taken)
        OS2021_ThreadWaitEvent(0);
    pen_taken = true;
}

void take_paper(void)
{
    while (paper_taken)
        OS2021_ThreadWaitEvent(1);
    paper_taken = true;
}

void write_and_return_both(void)
{
    cpu_burst(50);
    printf("wrote a letter\n");
    pen_taken = paper_taken = false;
    OS2021_ThreadSetEvent(0);
    OS2021_ThreadSetEvent(1);
}

void PenFirst(void)
{
    take_pen();
    cpu_burst(300);
    take_paper();
    write_and_return_both();
}

void PaperFirst(void)
{
    take_paper();
    cpu_burst(300);
    take_pen();
    write_and_return_both();
}
