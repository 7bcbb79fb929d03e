// Edges of the other supplied functions, as glibc 2.36 has them.
// expect: prints
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>
#define I(x) do { errno = 0; long r_ = (long) (x); int e_ = errno; printf("%s = %ld, errno %d\n", #x, r_, e_); } while (0)
#define S(x) do { const char *r_ = (x); printf("%s = %s\n", #x, r_ ? r_ : "NULL"); } while (0)
#define ONE(f) do { printf(#f); for (int i = 0; i < COUNT; i++) { errno = 0; double r = f(values[i]); int e = errno; printf(" %.6g/%d", r, e); } puts(""); } while (0)
#define TWO(f) do { printf(#f); for (int i = 0; i < PAIRS; i++) { errno = 0; double r = f(pairs[i][0], pairs[i][1]); int e = errno; printf(" %.6g/%d", r, e); } puts(""); } while (0)
enum { COUNT = 13, PAIRS = 15 };
double values[COUNT] = {0., -0., 1, -1, .5, -2.5, 1000, -1000, 1e308, 5e-324, INFINITY, -INFINITY};
double pairs[PAIRS][2] = {{0, 0}, {0, -1}, {-0., -3}, {-8, .5}, {1, 0}, {-1, INFINITY}, {INFINITY, 2}, {10, 400}, {10, -400}, {1.7e308, 1.7e308}, {-5.5, 2}, {5, -INFINITY}, {1, 0}, {0, 0}, {0, 2}};
int rounds;
pthread_key_t key;
void again(void *value) { rounds++; pthread_setspecific(key, value); }
void *keep(void *value) { pthread_setspecific(key, value); return 0; }

void mathematics(void) {
    values[12] = pairs[12][1] = pairs[13][0] = pairs[14][0] = NAN;
    ONE(sqrt); ONE(cbrt); ONE(exp); ONE(exp2); ONE(expm1); ONE(log); ONE(log2); ONE(log10); ONE(log1p); ONE(sin); ONE(cos); ONE(tan);
    ONE(asin); ONE(acos); ONE(atan); ONE(sinh); ONE(cosh); ONE(tanh); ONE(fabs); ONE(floor); ONE(ceil); ONE(trunc); ONE(round); ONE(rint);
    ONE(nearbyint); ONE(sqrtf); ONE(expf); ONE(logf); ONE(log2f); ONE(log10f); ONE(sinf); ONE(roundf);
    TWO(pow); TWO(atan2); TWO(hypot); TWO(fmod); TWO(remainder); TWO(fmin); TWO(fmax); TWO(copysign); TWO(powf); TWO(fmodf);
    for (int i = 0; i < COUNT; i++) {
        int n; double whole, part = modf(values[i], &whole), fraction = frexp(values[i], &n);
        errno = 0; double scaled = ldexp(values[i], 100); int e = errno;
        printf("%g %g, %g %d, %g/%d\n", part, whole, fraction, n, scaled, e);
    }
}

void strings(void) {
    char b[99] = "", t[] = ",a,,b", u[] = "a,,b", *rest = u, *volatile empty = "", *volatile abc = "abc";
    volatile int minus = -56;
    S(strtok(t, ",")); S(strtok(0, ",")); S(strtok(0, ",")); S(strtok(0, ","));
    S(strsep(&rest, ",")); S(strsep(&rest, ",")); S(strsep(&rest, ",")); S(strsep(&rest, ","));
    S(strstr(abc, empty)); S(strchr(abc, 0)); S(strrchr(abc, 'a' + 256)); S(strpbrk(abc, empty)); S(strcasestr(abc, "BC")); S(strndup(abc, 0));
    S(strncat(b, abc, 2)); S(stpcpy(b, abc)); S(memchr(abc, 'c', 2)); I(strncmp(abc, "abd", 2)); I(strcasecmp(abc, "AB[")); I(strspn(abc, empty)); I(strcspn(abc, empty));
    I(strcmp(abc, "\377") < 0); I(strnlen(abc, 0)); I(tolower(minus)); I(toupper(minus)); I(toupper(EOF)); I(isalpha(minus)); I(isspace(11));
    for (int n = -1; n < 135; n++) printf("%s%c", strerror(n), n % 8 == 7 || n == 134 ? '\n' : '|');
    I(atoi(" +12x")); I(atoi("4294967297")); I(strtoul("-18446744073709551616", 0, 0)); I(strtol("0b1", 0, 0)); I(strtod("1e-310", 0) > 0); I(strtod("0e-999", 0));
    I(strtof("1e-50", 0)); I(strtof("1.00000005960464477539062501", 0) > 1); I(strtod("0x", &rest)); S(rest); I(strtod("nan(", &rest) != 0); S(rest);
    I(div(-7, 2).rem); I(ldiv(7, -2).quot); I(abs(minus)); I(realloc(malloc(1), 0)); I(!calloc(0, 0)); I(calloc(minus, 2)); I(bsearch(b, b, 0, 1, (int (*)(const void *, const void *)) strcmp));
    S(setlocale(LC_ALL, 0)); S(setlocale(LC_ALL, "none"));
    char *made; int n; double d; long l;
    I(asprintf(&made, "%5.1s|%c|%#b", abc, 'x' + 256, 5)); S(made);
    I(sscanf("a b", "%ms %n", &made, &n)); S(made); I(sscanf("]-a", "%[]-]", b)); S(b); I(sscanf("+", "%lf", &d)); I(sscanf(".", "%lf", &d)); I(sscanf("in", "%lf", &d));
    I(sscanf("(nil)", "%p", &made)); I(made); I(sscanf("-1", "%lu", &l)); I(l); I(sscanf("1 %", "%d%%", &n)); I(sscanf("-5", "%1d", &n)); I(sscanf("", "")); I(sscanf("", "%c", b));
    I(sscanf("1e", "%lf%n", &d, &n)); I(n); I(sscanf("99999999999999999999", "%ld", &l)); I(l);
    printf("[%+p][%#.3g][%.0e][%A][%5c][%-+5u][%#.0o][%g]\n", (void *) 16, 100., 15., .1, 'a', 3u, 0, 999999.5);
}

void files(void) {
    char b[20], *line = 0; size_t size = 0; struct stat about;
    FILE *f = fopen("edges.tmp", "w"), *g;
    I(fgetc(f)); I(ferror(f)); rewind(f); I(ferror(f)); I(fputs("", f)); I(fputs("one\ntwo", f)); I(fwrite(b, 0, 5, f)); I(fseek(f, 0, 7)); I(fseek(f, -1, SEEK_SET)); I(fclose(f));
    f = fopen("./edges.tmp", "r");
    I(fputc('x', f)); clearerr(f); I(fgets(b, 0, f)); I(fgets(b, 1, f) == b); I(getline(&line, &size, f)); I(size); I(ungetc('1', f)); I(ungetc('2', f)); I(ftell(f));
    S(fgets(b, 20, f)); I(feof(f)); I(getline(&line, &size, f)); I(ungetc(EOF, f)); I(ungetc('7', f)); I(feof(f)); I(fscanf(f, "%s", b)); S(b);
    I(ungetc('8', f)); I(fseek(f, 0, SEEK_CUR)); I(fgetc(f)); I(fread(b, 3, 2, f)); rewind(f); I(fread(b, 2, 9, f)); I(ftell(f));
    g = fopen("edges.tmp", "a"); fputs("!", g); fclose(g); I(fgetc(f)); clearerr(f); I(fgetc(f));
    fclose(fopen("edges.tmp", "w")); rewind(f); I(fgetc(f)); fclose(f);
    f = fopen("edges.tmp", "a+"); fputs("ab", f); I(ftell(f)); rewind(f); I(fgetc(f)); fclose(f);
    f = fopen("edges.tmp", "a+"); I(ftell(f)); I(fgetc(f)); I(setvbuf(f, 0, 9, 0)); fclose(f);
    I(fopen("", "w")); I(fopen("edges.tmp", "z")); I(fopen("none.tmp", "r+")); I(fopen(".", "w")); I(fopen("edges.tmp/x", "w")); I(open("no/such", O_CREAT | O_WRONLY, 0600));
    I(open("edges.tmp", O_CREAT | O_EXCL, 0600)); int d = open("edges.tmp", O_RDWR);
    I(lseek(d, 5, SEEK_END)); I(write(d, b, 0)); I(fstat(d, &about)); I(about.st_size); I(read(d, b, 5)); I(write(d, "x", 1)); I(lseek(d, -9, SEEK_CUR)); I(lseek(d, 0, 9));
    I(fdopen(d, "z")); I(close(d)); I(close(d)); I(read(d, b, 1)); I(fdopen(d, "r")); I(access("edges.tmp", 64)); I(stat("", &about));
    I(unlink("edges.tmp")); I(remove("edges.tmp")); I(ftrylockfile(stdout)); I(putc_unlocked('\n', stdout)); funlockfile(stdout);
    char *page = mmap(0, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    I(mprotect(page, 4096, 64)); I(munmap(page + 1, 1)); I(mmap(0, 1, 1, MAP_PRIVATE | MAP_ANONYMOUS, -1, 1));
}

void dates(void) {
    char b[200]; time_t at = 1609459200 + 13 * 3600, far = LONG_MAX; struct tm date = *gmtime(&at); struct timespec now;
    I(strftime(b, 200, "%C %g %G %V %U %W %u %k %l %P %Ey %Od %-d %_m %^a %010Y %3e %0e %Q %", &date)); S(b); I(strftime(b, 4, "%Y", &date));
    I(date.tm_gmtoff); S(ctime(&at)); I(gmtime(&far)); I(timespec_get(&now, 0)); I(clock_getres(-99, &now)); I(clock_getres(CLOCK_MONOTONIC, 0));
    I(clock_nanosleep(CLOCK_MONOTONIC_RAW, 0, &(struct timespec) {0, 1}, 0)); I(sysconf(-5)); I(usleep(0));
}

void threads(void) {
    sigset_t set; pthread_t t; pthread_attr_t a; pthread_mutexattr_t m; pthread_spinlock_t spin; pthread_key_t other; timer_t timer; int n; size_t size;
    sigemptyset(&set); I(sigaddset(&set, 0)); I(sigaddset(&set, 65)); I(sigdelset(&set, -1)); I(sigismember(&set, 65)); I(sigaddset(&set, 32)); sigfillset(&set); I(sigismember(&set, 32));
    I(signal(SIGKILL, SIG_IGN)); I(signal(32, SIG_IGN)); I(sigprocmask(9, &set, 0)); I(raise(99)); I(raise(0)); I(kill(getpid(), 99)); I(pthread_kill(pthread_self(), 99)); I(sighold(0));
    I(setitimer(9, &(struct itimerval) {0}, 0)); I(setitimer(ITIMER_REAL, &(struct itimerval) {{0}, {0, 1000000}}, 0)); I(alarm(9)); I(alarm(0)); I(timer_create(99, 0, &timer));
    pthread_attr_init(&a); I(pthread_attr_setschedpolicy(&a, 9)); I(pthread_attr_setinheritsched(&a, 9)); I(pthread_attr_setschedparam(&a, &(struct sched_param) {5})); I(pthread_attr_setscope(&a, 9));
    pthread_attr_getguardsize(&a, &size); I(size); pthread_mutexattr_init(&m); I(pthread_mutexattr_setpshared(&m, 9)); pthread_mutexattr_setprotocol(&m, 2); pthread_mutexattr_getprotocol(&m, &n); I(n);
    pthread_spin_init(&spin, 0); I(pthread_spin_trylock(&spin)); I(pthread_spin_trylock(&spin)); I(pthread_setcanceltype(9, 0)); I(pthread_setconcurrency(-1));
    I(pthread_setname_np(pthread_self(), "a name that is too long")); I(sched_get_priority_min(-1)); I(sched_getscheduler(-1)); I(sched_setscheduler(0, 99, &(struct sched_param) {0})); I(sem_open("/", O_CREAT, 0600, 0));
    pthread_key_create(&other, 0); pthread_setspecific(other, &n); pthread_key_delete(other); I(pthread_key_delete(other)); pthread_key_create(&key, again); I(key == other); I(pthread_getspecific(key));
    pthread_key_create(&other, 0); pthread_create(&t, 0, keep, &n); pthread_join(t, 0); I(rounds);
    char *words[] = {"p", "x", "-ab1", "-c", "-z", "--lo=2", "--l", "--", "-a", 0};
    struct option names[] = {{"long", 1, 0, 'L'}, {"last", 0, 0, 'T'}, {0}};
    for (opterr = 0; (n = getopt_long(9, words, "ab:c::", names, 0)) != -1;) printf("%c %s, ", n, optarg ? optarg : "none");
    printf("%d %s %s\n", optind, words[optind], words[optind + 1]);
}

int main(void) { mathematics(); strings(); files(); dates(); threads(); }
