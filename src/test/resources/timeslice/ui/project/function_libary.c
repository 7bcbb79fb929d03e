#include "function_libary.h"

void Function1(void) { while (1) {} }

void ResourceReclaim(void) { while (1) {} }
