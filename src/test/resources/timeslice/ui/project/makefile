simulator: simulator.o os2021_thread_api.o function_libary.o
	$(CC) -o $@ $^ -ljson-c
