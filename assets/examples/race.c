int balance = 0;
int tellers_done = 0;

void deposit(int amount)
{
    int copy = balance;
    cpu_burst(30); /* a quantum may end here */
    balance = copy + amount;
}

void Teller(void)
{
    for (int i = 0; i < 5; i++) {
        cpu_burst(30);
        deposit(1);
    }
    if (++tellers_done == 2)
        printf("the balance is %d\n", balance);
}
