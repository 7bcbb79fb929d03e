void Listen(void)
{
    cpu_burst(20);
    OS2021_ThreadWaitEvent(1); /* rises one level here */
    cpu_burst(60);
}

void Ring(void)
{
    for (int ring = 1; ring <= 3; ring++) {
        cpu_burst(20);
        printf("ring %d\n", ring);
        OS2021_ThreadSetEvent(1);
        OS2021_ThreadWaitTime(15);
    }
}
