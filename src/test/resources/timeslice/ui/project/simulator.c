#include "os2021_thread_api.h"

int main(void) { StartSchedulingSimulation(); }
