// Files by descriptor, and memory from mmap.
// expect: output
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#define SHOW(call) do { errno = 0; long result = (call); printf("%s = %ld %s\n", #call, result, result < 0 ? strerror(errno) : ""); } while (0)
int main(void) {
    char text[32] = "";
    struct stat about;
    SHOW(open("a", O_RDONLY));
    int out = open("a", O_WRONLY | O_CREAT | O_EXCL, 0644), in = open("./a", O_RDONLY);
    SHOW(open("a", O_WRONLY | O_CREAT | O_EXCL, 0644));
    SHOW(write(out, "hello\n", 6)); SHOW(write(in, "x", 1)); SHOW(read(out, text, 1));
    SHOW(lseek(out, 2, SEEK_END)); SHOW(write(out, "!", 1)); SHOW(lseek(in, -1, SEEK_SET));
    SHOW(read(in, text, 31)); SHOW(text[7]); SHOW(read(in, text, 31));
    SHOW(fstat(in, &about)); SHOW(about.st_size); SHOW(S_ISREG(about.st_mode)); SHOW(sizeof about);
    SHOW(close(out)); SHOW(close(out)); SHOW(open("a", O_RDWR | O_APPEND) == out);
    SHOW(write(out, "?", 1)); SHOW(stat("a", &about)); SHOW(about.st_size); SHOW(stat("b", &about));
    SHOW(lseek(in, 1, SEEK_SET));
    FILE *file = fdopen(in, "r");
    SHOW(fileno(file) == in); SHOW(fgets(text, 32, file) != NULL); SHOW(strcmp(text, "ello\n"));
    SHOW(fclose(file)); SHOW(close(in)); SHOW(creat("a", 0644) == in); SHOW(lseek(out, 0, SEEK_END));
    SHOW(access("a", R_OK)); SHOW(unlink("a")); SHOW(access("a", F_OK));

    char *stack = mmap(NULL, 3 * 4096 - 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    SHOW(stack[4096] = 5); SHOW(mprotect(stack, 4096, PROT_NONE)); SHOW(stack[4096] + stack[3 * 4096 - 1]);
    SHOW(mprotect(stack + 1, 4096, PROT_NONE)); SHOW(mprotect(stack, 4096, PROT_READ)); SHOW(stack[0]);
    SHOW(munmap(stack, 4096)); SHOW(mprotect(stack, 4096, PROT_READ)); SHOW(++stack[4096]); SHOW(munmap(stack + 4096, 8192));
    SHOW((long) mmap(NULL, 0, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    for (int i = 0; i < 1000; i++) munmap(mmap(NULL, 1 << 20, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0), 1 << 20);
}
