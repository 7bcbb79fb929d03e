/* Never uses a whole quantum, so it never drops a level. */
void Chat(void)
{
    while (1) {
        cpu_burst(50);
        OS2021_ThreadWaitTime(5);
    }
}
