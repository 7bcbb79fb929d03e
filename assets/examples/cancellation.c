void Write(void)
{
    while (1) {
        printf("begins a page\n");
        cpu_burst(500);
        printf("finishes the page\n");
        OS2021_TestCancel(); /* a safe place to stop */
    }
}

void Boss(void)
{
    cpu_burst(40);
    OS2021_ThreadCancel("abrupt");
    OS2021_ThreadCancel("careful");
}
