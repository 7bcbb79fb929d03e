void Work(void)
{
    while (1) {
        cpu_burst(50);
        // OS2021_TestCancel();
    }
}

void Boss(void)
{
    cpu_burst(40);
    OS2021_ThreadCancel("worker");
}
