void Honest(void)
{
    while (1)
        cpu_burst(1000);
}

void Gamer(void)
{
    while (1) {
        cpu_burst(90);
        OS2021_ThreadWaitTime(1); /* before the quantum ends */
    }
}
