/* Never uses a whole slice, so it never drops. */
void Chat(void)
{
    while (1) {
        cpu_burst(50);
        OS2021_ThreadWaitTime(5);
    }
}
