/* The supplied functions that are shorter in C, or that call back. Each is compiled only if it
 * is used, and begins as its line in supplied.h does. */

void __merge(char *base, size_t count, size_t size, __compare_t compare, char *spare)
{
    if (count < 2)
        return;
    char *middle = base + count / 2 * size, *end = base + count * size;
    char *left = base, *right = middle, *out = spare;
    __merge(base, count / 2, size, compare, spare);
    __merge(middle, count - count / 2, size, compare, spare);
    for (; left < middle; out += size) {
        if (right == end || compare(left, right) <= 0) {
            memcpy(out, left, size);
            left += size;
        } else {
            memcpy(out, right, size);
            right += size;
        }
    }
    memcpy(base, spare, out - spare);
}

/* A merge sort, so that equal elements keep their order, as under glibc. */
void qsort(void *base, size_t count, size_t size, __compare_t compare)
{
    char spare[count * size];
    __merge(base, count, size, compare, spare);
}

void *bsearch(const void *key, const void *base, size_t count, size_t size, __compare_t compare)
{
    for (size_t low = 0; low < count;) {
        size_t middle = (low + count) / 2;
        char *element = (char *) base + middle * size;
        int order = compare(key, element);
        if (order == 0)
            return element;
        if (order < 0)
            count = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

int posix_memalign(void **result, size_t alignment, size_t size)
{
    if (alignment < sizeof(void *) || alignment & (alignment - 1))
        return EINVAL;
    return (*result = malloc(size)) ? 0 : ENOMEM;
}

div_t div(int a, int b)
{
    return (div_t) {a / b, a % b};
}

ldiv_t ldiv(long a, long b)
{
    return (ldiv_t) {a / b, a % b};
}

char *strtok_r(char *text, const char *delimiters, char **rest)
{
    char *start = text ? text : *rest;
    start += strspn(start, delimiters);
    char *end = start + strcspn(start, delimiters);
    *rest = *end ? end + 1 : end;
    if (*end)
        *end = 0;
    return end == start ? NULL : start;
}

char *strtok(char *text, const char *delimiters)
{
    static char *strtok_position;
    return strtok_r(text, delimiters, &strtok_position);
}

char *strsep(char **rest, const char *delimiters)
{
    char *start = *rest;
    if (start && (*rest = strpbrk(start, delimiters)))
        *(*rest)++ = 0;
    return start;
}

char *strpbrk(const char *text, const char *wanted)
{
    text += strcspn(text, wanted);
    return *text ? (char *) text : NULL;
}

char *strerror(int number)
{
    static _Thread_local char texts[8][56];
    static _Thread_local unsigned next;
    return __error_text(number, texts[next++ % 8]);
}

ssize_t getline(char **line, size_t *size, FILE *stream)
{
    size_t length = 0;
    for (int c = 0; c != '\n' && (c = fgetc(stream)) != EOF;) {
        if (!*line || length + 2 > *size)
            *line = realloc(*line, *size = 2 * length + 120);
        (*line)[length++] = c;
        (*line)[length] = 0;
    }
    return length ? length : -1;
}

struct tm *localtime(const time_t *time)
{
    static struct tm localtime_result;
    return localtime_r(time, &localtime_result);
}

struct tm *gmtime(const time_t *time)
{
    return localtime(time);
}

char *asctime_r(const struct tm *date, char *text)
{
    strftime(text, 26, "%c\n", date);
    return text;
}

char *asctime(const struct tm *date)
{
    static char asctime_result[26];
    return asctime_r(date, asctime_result);
}

char *ctime_r(const time_t *time, char *text)
{
    struct tm date;
    return asctime_r(localtime_r(time, &date), text);
}

char *ctime(const time_t *time)
{
    return asctime(localtime(time));
}

double difftime(time_t end, time_t start)
{
    return end - start;
}

/* As under glibc, operands may stand before options: each option is moved in front of them. */
int getopt(int count, char *const *given, const char *options)
{
    static char *letters;
    char **words = (char **) given;
    int at = optind = optind ? optind : 1;
    optarg = NULL;
    while (*options != '+' && at < count && (words[at][0] != '-' || !words[at][1]))
        at++;
    if (at >= count || words[at][0] != '-')
        return -1;
    int quiet = !opterr || *options == ':', ends = !letters && !strcmp(words[at], "--");
    letters = letters ? letters : words[at] + 1;
    int letter = *letters++, taken = 1;
    const char *known = letter == ':' ? NULL : strchr(options, letter);
    if (ends) {
        letter = -1;
    } else if (!known) {
        if (!quiet)
            fprintf(stderr, "%s: invalid option -- '%c'\n", words[0], letter);
        optopt = letter;
        letter = '?';
    } else if (known[1] == ':' && *letters) {
        optarg = letters;
    } else if (known[1] == ':' && known[2] != ':' && at + 1 < count) {
        optarg = words[at + taken++];
    } else if (known[1] == ':' && known[2] != ':') {
        if (!quiet)
            fprintf(stderr, "%s: option requires an argument -- '%c'\n", words[0], letter);
        optopt = letter;
        letter = *options == ':' ? ':' : '?';
    }
    if (*letters && !optarg)
        return letter;
    for (letters = NULL; taken--; at++) {
        char *word = words[at];
        memmove(words + optind + 1, words + optind, (at - optind) * sizeof *words);
        words[optind++] = word;
    }
    return letter;
}

int pthread_once(pthread_once_t *once, void (*function)(void))
{
    if (__once_begin(once)) {
        function();
        __once_end(once);
    }
    return 0;
}

/* Only for the calling thread. */
int sched_setscheduler(pid_t id, int policy, const struct sched_param *parameters)
{
    int error = id && id != gettid() ? ESRCH : pthread_setschedparam(pthread_self(), policy, parameters);
    return error ? (errno = error, -1) : 0;
}

int sched_getscheduler(pid_t id)
{
    if (id < 0)
        return errno = EINVAL, -1;
    int policy = SCHED_OTHER;
    pthread_getschedparam(id ? id - getpid() + 1 : pthread_self(), &policy, &(struct sched_param) {0});
    return policy;
}

void err(int status, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vfprintf(stderr, format, values);
    fprintf(stderr, ": %s\n", strerror(errno));
    exit(status);
}

void errx(int status, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vfprintf(stderr, format, values);
    fputc('\n', stderr);
    exit(status);
}

/* The table that isalpha and similar macros use in source that gcc has preprocessed. */
const unsigned short **__ctype_b_loc(void)
{
    static _Thread_local unsigned short classes[384];
    static _Thread_local const unsigned short *zero;
    for (int c = 0; !zero && c < 128; c++)
        classes[128 + c] = isupper(c) | islower(c) | isalpha(c) | isdigit(c) | isxdigit(c) | isspace(c)
            | isprint(c) | isgraph(c) | isblank(c) | iscntrl(c) | ispunct(c) | isalnum(c);
    zero = classes + 128;
    return &zero;
}

const int **__ctype_tolower_loc(void)
{
    static _Thread_local int letters[384];
    static _Thread_local const int *zero;
    for (int c = -128; !zero && c < 256; c++)
        letters[128 + c] = tolower(c);
    zero = letters + 128;
    return &zero;
}

const int **__ctype_toupper_loc(void)
{
    static _Thread_local int letters[384];
    static _Thread_local const int *zero;
    for (int c = -128; !zero && c < 256; c++)
        letters[128 + c] = toupper(c);
    zero = letters + 128;
    return &zero;
}

long __sysconf(int name)
{
    return sysconf(name);
}

char *gets(char *line)
{
    int length = 0, c;
    while ((c = getchar()) != EOF && c != '\n')
        line[length++] = c;
    if (c == EOF && !length)
        return NULL;
    line[length] = 0;
    return line;
}

int asprintf(char **text, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    *text = malloc(vsnprintf(NULL, 0, format, values) + 1);
    va_start(values, format);
    return vsprintf(*text, format, values);
}

char *stpcpy(char *to, const char *from)
{
    return strcpy(to, from) + strlen(from);
}

char *strcasestr(const char *text, const char *part)
{
    for (size_t length = strlen(part); strncasecmp(text, part, length); text++)
        if (!*text)
            return NULL;
    return (char *) text;
}

/* The generator of drand48. The caller keeps its state. */
long __next48(unsigned short *state)
{
    unsigned long x = state[0] | (unsigned long) state[1] << 16 | (unsigned long) state[2] << 32;
    x = (x * 0x5DEECE66D + 11) & 0xFFFFFFFFFFFF;
    state[0] = x, state[1] = x >> 16, state[2] = x >> 32;
    return x;
}

double erand48(unsigned short *state)
{
    return __next48(state) / 0x1p48;
}

long nrand48(unsigned short *state)
{
    return __next48(state) >> 17;
}

int srand48_r(long seed, struct drand48_data *state)
{
    *state = (struct drand48_data) {{0x330E, seed, seed >> 16}};
    return 0;
}

int drand48_r(struct drand48_data *state, double *result)
{
    *result = erand48(state->__x);
    return 0;
}

int lrand48_r(struct drand48_data *state, long *result)
{
    *result = nrand48(state->__x);
    return 0;
}

int getpagesize(void)
{
    return sysconf(_SC_PAGESIZE);
}

int get_nprocs(void)
{
    return sysconf(_SC_NPROCESSORS_ONLN);
}

/* Never a terminal: input comes from a file, and output goes to a file. */
int isatty(int descriptor)
{
    return 0;
}

/* Nothing is ever paged out. */
int mlockall(int flags)
{
    return 0;
}

/* Behaves like a machine that has only the "C" locale. */
char *setlocale(int category, const char *name)
{
    return !name || !*name || !strcmp(name, "C") || !strcmp(name, "POSIX") ? "C" : NULL;
}

/* Does nothing: a thread keeps the name of its function. */
int pthread_setname_np(pthread_t thread, const char *name)
{
    return strlen(name) > 15 ? ERANGE : 0;
}

sighandler_t signal(int number, sighandler_t handler)
{
    struct sigaction action = {{handler}};
    return sigaction(number, &action, &action) ? SIG_ERR : (__set_flags(number, SA_RESTART), action.sa_handler);
}

/* The last flag is Timeslice's own. With it, a note can say why the handler is gone. */
sighandler_t __sysv_signal(int number, sighandler_t handler)
{
    struct sigaction action = {{handler}};
    return sigaction(number, &action, &action) ? SIG_ERR : (__set_flags(number, SA_RESETHAND | SA_NODEFER | 0x01000000), action.sa_handler);
}

/* The search sees the access to signal_handlers, and saved schedules count on its name and its steps. */
int sigaction(int number, const struct sigaction *action, struct sigaction *old)
{
    static _Atomic sighandler_t signal_handlers[65];
    if (__is_bad_signal(number) || (action && (number == SIGKILL || number == SIGSTOP)))
        return errno = EINVAL, -1;
    sighandler_t *handler = signal_handlers + number;
    sighandler_t before = action ? atomic_exchange(handler, action->sa_handler) : atomic_load(handler);
    __set_action(number, action);
    if (old) {
        *old = (struct sigaction) {{before}};
        __tell_old_action(old);
    }
    return 0;
}

int sigemptyset(sigset_t *set)
{
    *set = (sigset_t) {{0}};
    return 0;
}

int sigfillset(sigset_t *set)
{
    *set = (sigset_t) {{~(3UL << 31)}};
    return 0;
}

int sigaddset(sigset_t *set, int number)
{
    if (__is_bad_signal(number))
        return errno = EINVAL, -1;
    set->__bits[0] |= 1UL << (number - 1);
    return 0;
}

int sigdelset(sigset_t *set, int number)
{
    if (__is_bad_signal(number))
        return errno = EINVAL, -1;
    set->__bits[0] &= ~(1UL << (number - 1));
    return 0;
}

int sigismember(const sigset_t *set, int number)
{
    if (number < 1 || number > 64)
        return errno = EINVAL, -1;
    return set->__bits[0] >> (number - 1) & 1;
}

int pthread_sigmask(int how, const sigset_t *set, sigset_t *old)
{
    unsigned long *mask = __mask_location(), before = *mask, unblockable = 1 << (SIGKILL - 1) | 1 << (SIGSTOP - 1);
    if (set && how == SIG_UNBLOCK)
        *mask &= ~set->__bits[0];
    else if (set && (how == SIG_BLOCK || how == SIG_SETMASK))
        *mask = (set->__bits[0] & ~unblockable) | (how == SIG_BLOCK ? before : 0);
    else if (set)
        return EINVAL;
    if (old)
        *old = (sigset_t) {{before}};
    return 0;
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old)
{
    return pthread_sigmask(how, set, old) ? (errno = EINVAL, -1) : 0;
}

int sighold(int number)
{
    if (__is_bad_signal(number))
        return errno = EINVAL, -1;
    return sigprocmask(SIG_BLOCK, &(sigset_t) {{1UL << (number - 1)}}, NULL);
}

int sigrelse(int number)
{
    if (__is_bad_signal(number))
        return errno = EINVAL, -1;
    return sigprocmask(SIG_UNBLOCK, &(sigset_t) {{1UL << (number - 1)}}, NULL);
}

int sigignore(int number)
{
    return signal(number, SIG_IGN) == SIG_ERR ? -1 : 0;
}

int siginterrupt(int number, int interrupts)
{
    struct sigaction action;
    if (sigaction(number, NULL, &action))
        return -1;
    action.sa_flags = interrupts ? action.sa_flags & ~SA_RESTART : action.sa_flags | SA_RESTART;
    return sigaction(number, &action, NULL);
}

/* A handler always runs on the stack that it interrupts. */
int sigaltstack(const stack_t *stack, stack_t *old)
{
    if (old)
        *old = (stack_t) {.ss_flags = SS_DISABLE};
    return 0;
}

int sigqueue(pid_t id, int number, union sigval value)
{
    return __sigqueue(id, number, value.sival_ptr);
}

/* The thread still runs on a stack that Timeslice provides. */
int pthread_attr_setstack(pthread_attr_t *attributes, void *stack, size_t size)
{
    return pthread_attr_setstacksize(attributes, size);
}

int thrd_join(thrd_t thread, int *result)
{
    void *value;
    if (pthread_join(thread, &value))
        return thrd_error;
    if (result)
        *result = (long) value;
    return thrd_success;
}

/* An option's name may be shortened, if only one name begins that way. */
int getopt_long(int count, char *const *given, const char *options, const struct option *names, int *index)
{
    char **words = (char **) given;
    int at = optind = optind ? optind : 1;
    while (*options != '+' && at < count && (words[at][0] != '-' || !words[at][1]))
        at++;
    if (at >= count || strncmp(words[at], "--", 2) || !words[at][2])
        return getopt(count, given, options);
    char *name = words[at] + 2, *value = strchr(name, '=');
    size_t length = strcspn(name, "=");
    const struct option *found = NULL;
    int matches = 0, taken = 1;
    for (const struct option *each = names; each->name && !(found && !found->name[length]); each++)
        if (!strncmp(each->name, name, length))
            found = each, matches = each->name[length] ? matches + 1 : 1;
    optarg = value ? value + 1 : NULL;
    if (matches == 1 && found->has_arg == required_argument && !value && at + 1 < count)
        optarg = words[at + taken++];
    for (; taken--; at++) {
        char *word = words[at];
        memmove(words + optind + 1, words + optind, (at - optind) * sizeof *words);
        words[optind++] = word;
    }
    int lacks = matches == 1 && found->has_arg == required_argument && !optarg;
    if (matches != 1 || lacks || (optarg && !found->has_arg)) {
        if (opterr && *options != ':')
            fprintf(stderr, lacks ? "%s: option '--%s' requires an argument\n" : "%s: unrecognized option '--%s'\n", words[0], name);
        optopt = matches == 1 ? found->val : 0;
        return lacks && *options == ':' ? ':' : '?';
    }
    if (index)
        *index = found - names;
    return found->flag ? (*found->flag = found->val, 0) : found->val;
}
