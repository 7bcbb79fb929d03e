void Produce(void)
{
    cpu_burst(150);
    printf("the item is ready\n");
    OS2021_ThreadSetEvent(2);
    cpu_burst(40);
}

void Consume(void)
{
    cpu_burst(150);
    OS2021_ThreadWaitEvent(2);
    printf("got the item\n");
    cpu_burst(80);
}
