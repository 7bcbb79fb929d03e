// Timeslice's system headers. Each declaration is one line, which is parsed only if its name is used.
// A line that begins with //: starts a header, and lists the headers that it includes. One whose name
// does not end in .h is only a part of others. A function marked extern is in supplied.c.
// Each other function has a row in Java: see timeslice.c.supply.

// What gcc defines without any header.
#define linux 1
#define __linux 1
#define __linux__ 1
#define __gnu_linux__ 1
#define unix 1
#define __unix 1
#define __unix__ 1
#define __x86_64__ 1
#define __LP64__ 1
#define _LP64 1
#define _REENTRANT 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_VERSION__ 201112L
#define __GNUC__ 12
#define __GNUC_MINOR__ 2
#define __CHAR_BIT__ 8
#define __INT_MAX__ 2147483647
#define __LONG_MAX__ 9223372036854775807L
#define __SHRT_MAX__ 32767
#define __LONG_LONG_MAX__ 9223372036854775807LL
#define __INT32_MAX__ 2147483647
#define __INT64_MAX__ 9223372036854775807L
#define __UINT32_MAX__ 4294967295U
#define __UINT64_MAX__ 18446744073709551615UL
#define __SIZE_MAX__ 18446744073709551615UL
#define __FLT_MAX__ 3.40282347e+38F
#define __FLT_MIN__ 1.17549435e-38F
#define __FLT_EPSILON__ 1.19209290e-7F
#define __DBL_MAX__ 1.7976931348623157e+308
#define __DBL_MIN__ 2.2250738585072014e-308
#define __DBL_EPSILON__ 2.2204460492503131e-16
#define __SIZEOF_INT__ 4
#define __SIZEOF_LONG__ 8
#define __SIZEOF_POINTER__ 8
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ 1234
#define __PTRDIFF_TYPE__ long
#define __WCHAR_TYPE__ int
#define __TIME__ "00:00:00"
#define __ATOMIC_RELAXED 0
#define __ATOMIC_CONSUME 1
#define __ATOMIC_ACQUIRE 2
#define __ATOMIC_RELEASE 3
#define __ATOMIC_ACQ_REL 4
#define __ATOMIC_SEQ_CST 5
#define __DATE__ "Jan  1 2021"
#define __SIZE_TYPE__ unsigned long
#define _Pragma(text)
typedef float _Float32;
typedef double _Float64;
typedef double _Float32x;
typedef long double _Float64x;
typedef long double _Float128;
typedef long double __float128;
typedef struct { long *__next; long __unused[2]; } __builtin_va_list[1];
#define __builtin_va_start(list, ...) ((void) (*(long **) (list) = __builtin_rest))
#define __builtin_va_copy(to, from) ((void) (*(long **) (to) = *(long **) (from)))
#define __builtin_va_end(list) ((void) (list))
#define __builtin_offsetof(type, member) ((unsigned long) &((type *) 0)->member)
#define __builtin_expect(value, expected) ((long) (value))
#define __builtin_constant_p(value) 0
#define __builtin_inff() 1e99f
#define __builtin_huge_val() 1e999
#define __builtin_nanf(text) NAN
#define __builtin_isnan(x) isnan(x)
#define __builtin_unreachable() __builtin_trap()
#define __builtin_ia32_pause() ((void) 0)
#define __builtin_popcount(n) __builtin_popcountl((unsigned) (n))
#define __builtin_clz(n) (__builtin_clzl((unsigned) (n)) - 32)
#define __builtin_ctz(n) __builtin_ctzl((unsigned) (n))
#define __builtin_popcountll __builtin_popcountl
int __builtin_popcountl(unsigned long);
#define __builtin_clzll __builtin_clzl
int __builtin_clzl(unsigned long);
#define __builtin_ctzll __builtin_ctzl
int __builtin_ctzl(unsigned long);
#define __builtin_abort abort
#define __builtin_memcpy memcpy
#define __builtin_memset memset
#define __builtin_memcmp memcmp
#define __builtin_strlen strlen
#define __builtin_strcmp strcmp
#define __builtin_strcpy strcpy
#define __builtin_printf printf
#define __builtin_malloc malloc
#define __builtin_free free
void __builtin_trap(void);
void *__builtin_alloca(unsigned long);
#define __atomic(p) (*(_Atomic __typeof__(*(p)) *) (p))
#define __ordered(p, ...) (*__builtin_ordered((_Atomic __typeof__(*(p)) *) (p), __VA_ARGS__))
#define __sync_add_and_fetch(p, v) (__atomic(p) += (v))
#define __sync_fetch_and_add(p, v) __builtin_before(__atomic(p) += (v))
#define __atomic_add_fetch(p, v, order) (__ordered(p, order) += (v))
#define __atomic_fetch_add(p, v, order) __builtin_before(__ordered(p, order) += (v))
#define __sync_sub_and_fetch(p, v) (__atomic(p) -= (v))
#define __sync_fetch_and_sub(p, v) __builtin_before(__atomic(p) -= (v))
#define __atomic_sub_fetch(p, v, order) (__ordered(p, order) -= (v))
#define __atomic_fetch_sub(p, v, order) __builtin_before(__ordered(p, order) -= (v))
#define __sync_and_and_fetch(p, v) (__atomic(p) &= (v))
#define __sync_fetch_and_and(p, v) __builtin_before(__atomic(p) &= (v))
#define __atomic_and_fetch(p, v, order) (__ordered(p, order) &= (v))
#define __atomic_fetch_and(p, v, order) __builtin_before(__ordered(p, order) &= (v))
#define __sync_or_and_fetch(p, v) (__atomic(p) |= (v))
#define __sync_fetch_and_or(p, v) __builtin_before(__atomic(p) |= (v))
#define __atomic_or_fetch(p, v, order) (__ordered(p, order) |= (v))
#define __atomic_fetch_or(p, v, order) __builtin_before(__ordered(p, order) |= (v))
#define __sync_xor_and_fetch(p, v) (__atomic(p) ^= (v))
#define __sync_fetch_and_xor(p, v) __builtin_before(__atomic(p) ^= (v))
#define __atomic_xor_fetch(p, v, order) (__ordered(p, order) ^= (v))
#define __atomic_fetch_xor(p, v, order) __builtin_before(__ordered(p, order) ^= (v))
#define __sync_lock_test_and_set(p, v) __builtin_before(__ordered(p, __ATOMIC_ACQUIRE) = (v))
#define __sync_lock_release(p) __atomic_store_n(p, 0, __ATOMIC_RELEASE)
#define __sync_synchronize() __builtin_fence(__ATOMIC_SEQ_CST)
#define __sync_fetch_and_nand(p, v) ({ __auto_type __p = (p); __typeof__(*__p) __v = (v), __was; do __was = __atomic(__p); while (!__sync_bool_compare_and_swap(__p, __was, ~(__was & __v))); __was; })
#define __sync_nand_and_fetch(p, v) ({ __typeof__(*(p)) __mask = (v); (__typeof__(*(p))) ~(__sync_fetch_and_nand(p, __mask) & __mask); })
#define __sync_bool_compare_and_swap(p, old, v) ({ __auto_type __old = (__typeof__(*(p))) (old); __sync_val_compare_and_swap(p, __old, v) == __old; })
#define __atomic_load_n(p, order) ((__typeof__(*(p))) __ordered(p, order))
#define __atomic_store_n(p, v, order) ((void) (__ordered(p, order) = (v)))
_Bool __builtin_swap(void *, void *, const void *, unsigned long, int, int);
#define __atomic_exchange_n(p, v, order) __builtin_if_struct(*(p), (({ __typeof__(*(p)) __new = (v), __was; __builtin_swap(__builtin_ordered(p, order), &__was, &__new, sizeof __new, 1, 0); __was; })), (__builtin_before(__ordered(p, order) = (v))))
#define __atomic_compare_exchange_n(p, old, v, weak, ...) __builtin_if_struct(*(p), (({ __typeof__(*(p)) __new = (v); __builtin_swap(__builtin_ordered(p, __VA_ARGS__), old, &__new, sizeof __new, 0, weak); })), (__compare_exchange(p, old, v, weak, __VA_ARGS__)))
#define __compare_exchange(p, old, v, weak, ...) ({ __auto_type __at = (old); __auto_type __old = *__at; int __weak = (weak); __auto_type __found = __builtin_compare_and_swap(__builtin_ordered(p, __VA_ARGS__), __old, v, __weak); if (__found != __old) *__at = __found; (_Bool) (__found == __old && !__weak); })
#define __atomic_test_and_set(p, order) ((_Bool) __builtin_before(__ordered((char *) (p), order) = 1))
#define __atomic_clear(p, order) __atomic_store_n((char *) (p), 0, order)
#define __atomic_thread_fence(order) __builtin_fence(order)
#define __atomic_signal_fence(order) ((void) (order))
#define __atomic_load(p, to, order) ((void) (*(to) = __ordered(p, order)))
#define __atomic_store(p, from, order) __atomic_store_n(p, *(from), order)
#define __atomic_exchange(p, from, to, order) ((void) (*(to) = __atomic_exchange_n(p, *(from), order)))
#define __atomic_compare_exchange(p, old, from, ...) __atomic_compare_exchange_n(p, old, *(from), __VA_ARGS__)

//: course
int OS2021_ThreadCreate(char *, char *, char *, long);
int OS2021_ThreadCancel(char *);
void OS2021_TestCancel(void);
void OS2021_DeallocateThreadResource(void);
void OS2021_ThreadWaitEvent(long);
void OS2021_ThreadSetEvent(long);
void OS2021_ThreadWaitTime(long);
void cpu_burst(long);

//: stddef.h
#define NULL ((void *) 0)
#define offsetof __builtin_offsetof
typedef unsigned long size_t;
typedef long ssize_t;
typedef long ptrdiff_t;
typedef int wchar_t;
typedef long double max_align_t;

//: stdbool.h
#define bool bool
#define true 1
#define false 0
typedef _Bool bool;

//: stdarg.h
typedef __builtin_va_list va_list;
#define va_start __builtin_va_start
#define va_arg __builtin_va_arg
#define va_copy __builtin_va_copy
#define va_end __builtin_va_end

//: stdalign.h
#define alignas _Alignas
#define alignof _Alignof

//: stdnoreturn.h
#define noreturn _Noreturn

//: iso646.h
#define and &&
#define or ||
#define not !
#define not_eq !=
#define bitand &
#define bitor |
#define xor ^
#define compl ~
#define and_eq &=
#define or_eq |=
#define xor_eq ^=

//: limits.h
#define CHAR_BIT 8
#define CHAR_MIN (-128)
#define CHAR_MAX 127
#define SCHAR_MIN (-128)
#define SCHAR_MAX 127
#define UCHAR_MAX 255
#define SHRT_MIN (-32768)
#define SHRT_MAX 32767
#define USHRT_MAX 65535
#define INT_MIN (-INT_MAX-1)
#define INT_MAX 2147483647
#define UINT_MAX 4294967295U
#define LONG_MIN (-LONG_MAX-1)
#define LONG_MAX 9223372036854775807L
#define ULONG_MAX 18446744073709551615UL
#define LLONG_MIN (-LLONG_MAX-1)
#define LLONG_MAX 9223372036854775807LL
#define ULLONG_MAX 18446744073709551615ULL
#define SSIZE_MAX LONG_MAX
#define PATH_MAX 4096
#define NAME_MAX 255
#define LINE_MAX 2048
#define SEM_VALUE_MAX 2147483647
#define PTHREAD_DESTRUCTOR_ITERATIONS 4
#define _POSIX_ARG_MAX 4096
#define _POSIX_DELAYTIMER_MAX 32
#define _POSIX_HOST_NAME_MAX 255
#define _POSIX_LOGIN_NAME_MAX 9
#define _POSIX_MQ_OPEN_MAX 8
#define _POSIX_NAME_MAX 14
#define _POSIX_OPEN_MAX 20
#define _POSIX_PATH_MAX 256
#define _POSIX_PIPE_BUF 512
#define _POSIX_SEM_NSEMS_MAX 256
#define _POSIX_SEM_VALUE_MAX 32767
#define _POSIX_THREAD_DESTRUCTOR_ITERATIONS 4
#define _POSIX_THREAD_KEYS_MAX 128
#define _POSIX_THREAD_THREADS_MAX 64
#define _POSIX_TIMER_MAX 32
#define _POSIX_TTY_NAME_MAX 9

//: float.h
#define FLT_MAX 3.40282347e+38F
#define FLT_MIN 1.17549435e-38F
#define FLT_EPSILON 1.19209290e-7F
#define FLT_DIG 6
#define FLT_MANT_DIG 24
#define FLT_RADIX 2
#define DBL_MAX 1.7976931348623157e+308
#define DBL_MIN 2.2250738585072014e-308
#define DBL_EPSILON 2.2204460492503131e-16
#define DBL_DIG 15
#define DBL_MANT_DIG 53

//: stdint.h
typedef signed char int8_t;
typedef signed char int_least8_t;
typedef unsigned char uint8_t;
typedef unsigned char uint_least8_t;
typedef signed char int_fast8_t;
typedef unsigned char uint_fast8_t;
#define INT8_MAX 127
#define INT8_MIN (-INT8_MAX-1)
#define UINT8_MAX 255
#define INT8_C(n) n
#define UINT8_C(n) n
typedef short int16_t;
typedef short int_least16_t;
typedef unsigned short uint16_t;
typedef unsigned short uint_least16_t;
typedef long int_fast16_t;
typedef unsigned long uint_fast16_t;
#define INT16_MAX 32767
#define INT16_MIN (-INT16_MAX-1)
#define UINT16_MAX 65535
#define INT16_C(n) n
#define UINT16_C(n) n
typedef int int32_t;
typedef int int_least32_t;
typedef unsigned int uint32_t;
typedef unsigned int uint_least32_t;
typedef long int_fast32_t;
typedef unsigned long uint_fast32_t;
#define INT32_MAX 2147483647
#define INT32_MIN (-INT32_MAX-1)
#define UINT32_MAX 4294967295U
#define INT32_C(n) n
#define UINT32_C(n) n##U
typedef long int64_t;
typedef long int_least64_t;
typedef unsigned long uint64_t;
typedef unsigned long uint_least64_t;
typedef long int_fast64_t;
typedef unsigned long uint_fast64_t;
#define INT64_MAX 9223372036854775807L
#define INT64_MIN (-INT64_MAX-1)
#define UINT64_MAX 18446744073709551615UL
#define INT64_C(n) n##L
#define UINT64_C(n) n##UL
typedef long intptr_t;
typedef long intmax_t;
typedef unsigned long uintptr_t;
typedef unsigned long uintmax_t;
#define SIZE_MAX UINT64_MAX
#define INTPTR_MAX INT64_MAX
#define UINTPTR_MAX UINT64_MAX
#define INTMAX_MAX INT64_MAX
#define UINTMAX_MAX UINT64_MAX
#define PTRDIFF_MAX INT64_MAX

//: inttypes.h stdint.h
#define PRId8 "d"
#define PRId16 "d"
#define PRId32 "d"
#define PRId64 "ld"
#define PRIdPTR "ld"
#define PRIdMAX "ld"
#define PRIi8 "i"
#define PRIi16 "i"
#define PRIi32 "i"
#define PRIi64 "li"
#define PRIiPTR "li"
#define PRIiMAX "li"
#define PRIu8 "u"
#define PRIu16 "u"
#define PRIu32 "u"
#define PRIu64 "lu"
#define PRIuPTR "lu"
#define PRIuMAX "lu"
#define PRIx8 "x"
#define PRIx16 "x"
#define PRIx32 "x"
#define PRIx64 "lx"
#define PRIxPTR "lx"
#define PRIxMAX "lx"
#define PRIX8 "X"
#define PRIX16 "X"
#define PRIX32 "X"
#define PRIX64 "lX"
#define PRIXPTR "lX"
#define PRIXMAX "lX"
#define SCNd32 "d"
#define SCNu32 "u"
#define SCNd64 "ld"
#define SCNu64 "lu"

//: assert.h
#define assert(...) ((__VA_ARGS__) ? (void) 0 : __assert_fail(#__VA_ARGS__, __FILE__, __LINE__, __func__))
#define static_assert _Static_assert
_Noreturn void __assert_fail(const char *, const char *, unsigned, const char *);

//: errno.h
#define errno (*__errno_location())
int *__errno_location(void);
#define EPERM 1
#define ENOENT 2
#define ESRCH 3
#define EINTR 4
#define EIO 5
#define ENXIO 6
#define E2BIG 7
#define ENOEXEC 8
#define EBADF 9
#define ECHILD 10
#define EAGAIN 11
#define EWOULDBLOCK 11
#define ENOMEM 12
#define EACCES 13
#define EFAULT 14
#define ENOTBLK 15
#define EBUSY 16
#define EEXIST 17
#define EXDEV 18
#define ENODEV 19
#define ENOTDIR 20
#define EISDIR 21
#define EINVAL 22
#define ENFILE 23
#define EMFILE 24
#define ENOTTY 25
#define ETXTBSY 26
#define EFBIG 27
#define ENOSPC 28
#define ESPIPE 29
#define EROFS 30
#define EMLINK 31
#define EPIPE 32
#define EDOM 33
#define ERANGE 34
#define EDEADLK 35
#define EDEADLOCK 35
#define ENAMETOOLONG 36
#define ENOLCK 37
#define ENOSYS 38
#define ENOTEMPTY 39
#define ELOOP 40
#define ENOMSG 42
#define EIDRM 43
#define ECHRNG 44
#define EL2NSYNC 45
#define EL3HLT 46
#define EL3RST 47
#define ELNRNG 48
#define EUNATCH 49
#define ENOCSI 50
#define EL2HLT 51
#define EBADE 52
#define EBADR 53
#define EXFULL 54
#define ENOANO 55
#define EBADRQC 56
#define EBADSLT 57
#define EBFONT 59
#define ENOSTR 60
#define ENODATA 61
#define ETIME 62
#define ENOSR 63
#define ENONET 64
#define ENOPKG 65
#define EREMOTE 66
#define ENOLINK 67
#define EADV 68
#define ESRMNT 69
#define ECOMM 70
#define EPROTO 71
#define EMULTIHOP 72
#define EDOTDOT 73
#define EBADMSG 74
#define EOVERFLOW 75
#define ENOTUNIQ 76
#define EBADFD 77
#define EREMCHG 78
#define ELIBACC 79
#define ELIBBAD 80
#define ELIBSCN 81
#define ELIBMAX 82
#define ELIBEXEC 83
#define EILSEQ 84
#define ERESTART 85
#define ESTRPIPE 86
#define EUSERS 87
#define ENOTSOCK 88
#define EDESTADDRREQ 89
#define EMSGSIZE 90
#define EPROTOTYPE 91
#define ENOPROTOOPT 92
#define EPROTONOSUPPORT 93
#define ESOCKTNOSUPPORT 94
#define ENOTSUP 95
#define EOPNOTSUPP 95
#define EPFNOSUPPORT 96
#define EAFNOSUPPORT 97
#define EADDRINUSE 98
#define EADDRNOTAVAIL 99
#define ENETDOWN 100
#define ENETUNREACH 101
#define ENETRESET 102
#define ECONNABORTED 103
#define ECONNRESET 104
#define ENOBUFS 105
#define EISCONN 106
#define ENOTCONN 107
#define ESHUTDOWN 108
#define ETOOMANYREFS 109
#define ETIMEDOUT 110
#define ECONNREFUSED 111
#define EHOSTDOWN 112
#define EHOSTUNREACH 113
#define EALREADY 114
#define EINPROGRESS 115
#define ESTALE 116
#define EUCLEAN 117
#define ENOTNAM 118
#define ENAVAIL 119
#define EISNAM 120
#define EREMOTEIO 121
#define EDQUOT 122
#define ENOMEDIUM 123
#define EMEDIUMTYPE 124
#define ECANCELED 125
#define ENOKEY 126
#define EKEYEXPIRED 127
#define EKEYREVOKED 128
#define EKEYREJECTED 129
#define EOWNERDEAD 130
#define ENOTRECOVERABLE 131
#define ERFKILL 132

//: sys/types.h stddef.h
typedef int pid_t;
typedef int key_t;
typedef int clockid_t;
typedef unsigned uid_t;
typedef unsigned gid_t;
typedef unsigned mode_t;
typedef unsigned useconds_t;
typedef unsigned uint;
typedef unsigned u_int;
typedef unsigned socklen_t;
typedef long off_t;
typedef long time_t;
typedef long clock_t;
typedef long suseconds_t;
typedef unsigned long ulong;
typedef unsigned long u_long;
typedef unsigned short ushort;
typedef unsigned short u_short;
typedef unsigned char u_char;
// glibc's internal names, which editors suggest.
typedef signed char __int8_t;
typedef unsigned char __uint8_t;
typedef unsigned char u_int8_t;
typedef short __int16_t;
typedef unsigned short __uint16_t;
typedef unsigned short u_int16_t;
typedef int __int32_t;
typedef unsigned int __uint32_t;
typedef unsigned int u_int32_t;
typedef long __int64_t;
typedef unsigned long __uint64_t;
typedef unsigned long u_int64_t;
typedef long __intptr_t;
typedef long __time_t;
typedef long __ssize_t;
typedef int __pid_t;
typedef unsigned __useconds_t;
// Only so that the declarations in textbooks' helper files can be read.
typedef struct { unsigned long __bits[16]; } sigset_t;
typedef struct { long __bits[16]; } fd_set;
typedef struct __jmp_buf_tag { long __registers[25]; } jmp_buf[1];
typedef jmp_buf sigjmp_buf;
typedef struct __dirstream DIR;
typedef int sig_atomic_t;
typedef void *timer_t;

//: fcntl.h stddef.h seeking
#define O_RDONLY 0
#define O_WRONLY 1
#define O_RDWR 2
#define O_CREAT 0100
#define O_EXCL 0200
#define O_TRUNC 01000
#define O_APPEND 02000
#define O_NONBLOCK 04000
#define O_CLOEXEC 02000000
#define O_SYNC 04010000
#define S_IRUSR 0400
#define S_IWUSR 0200
#define S_IRWXU 0700
#define S_IRGRP 040
#define S_IWGRP 020
#define S_IRWXG 070
#define S_IROTH 04
#define S_IWOTH 02
#define S_IRWXO 07
//: sys/stat.h fcntl.h stddef.h
#define S_IFMT 0170000
#define S_IFREG 0100000
#define S_IFDIR 040000
#define S_ISREG(mode) (((mode) & S_IFMT) == S_IFREG)
#define S_ISDIR(mode) (((mode) & S_IFMT) == S_IFDIR)
struct stat { unsigned long st_dev, st_ino, st_nlink; mode_t st_mode; uid_t st_uid; gid_t st_gid; unsigned long st_rdev; off_t st_size; long st_blksize, __rest[10]; };

//: seeking
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

//: stdio.h stddef.h seeking
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
typedef struct _IO_FILE FILE;
FILE *const stdin = (FILE *) 1;
FILE *const stdout = (FILE *) 2;
FILE *const stderr = (FILE *) 3;
int printf(const char *, ...);
int vprintf(const char *, va_list);
int fprintf(FILE *, const char *, ...);
int vfprintf(FILE *, const char *, va_list);
int sprintf(char *, const char *, ...);
int vsprintf(char *, const char *, va_list);
int snprintf(char *, size_t, const char *, ...);
int vsnprintf(char *, size_t, const char *, va_list);
int scanf(const char *, ...);
int vscanf(const char *, va_list);
int fscanf(FILE *, const char *, ...);
int vfscanf(FILE *, const char *, va_list);
int sscanf(const char *, const char *, ...);
int vsscanf(const char *, const char *, va_list);
int puts(const char *);
int remove(const char *);
int fputc(int, FILE *);
int putc(int, FILE *);
int ungetc(int, FILE *);
int fgetc(FILE *);
int getc(FILE *);
int fflush(FILE *);
int fclose(FILE *);
int feof(FILE *);
int ferror(FILE *);
int fileno(FILE *);
void rewind(FILE *);
void clearerr(FILE *);
void setlinebuf(FILE *);
int fputs(const char *, FILE *);
int putchar(int);
int getchar(void);
char *fgets(char *, int, FILE *);
extern ssize_t getline(char **, size_t *, FILE *);
extern char *gets(char *);
extern int asprintf(char **, const char *, ...);
size_t fread(void *, size_t, size_t, FILE *);
size_t fwrite(const void *, size_t, size_t, FILE *);
FILE *fopen(const char *, const char *);
FILE *fdopen(int, const char *);
FILE *tmpfile(void);
int fseek(FILE *, long, int);
long ftell(FILE *);
void perror(const char *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
int getc_unlocked(FILE *);
int fgetc_unlocked(FILE *);
int getchar_unlocked(void);
int putc_unlocked(int, FILE *);
int fputc_unlocked(int, FILE *);
int putchar_unlocked(int);
int fputs_unlocked(const char *, FILE *);
char *fgets_unlocked(char *, int, FILE *);
size_t fread_unlocked(void *, size_t, size_t, FILE *);
size_t fwrite_unlocked(const void *, size_t, size_t, FILE *);
int fflush_unlocked(FILE *);
int feof_unlocked(FILE *);
int ferror_unlocked(FILE *);
int fileno_unlocked(FILE *);
void clearerr_unlocked(FILE *);

//: stream-locks
void flockfile(FILE *);
int ftrylockfile(FILE *);
void funlockfile(FILE *);

//: stdlib.h stddef.h process
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define alloca(size) __builtin_alloca(size)
typedef __typeof__(int (*)(const void *, const void *)) __compare_t;
typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
void *malloc(size_t);
void *calloc(size_t, size_t);
void *aligned_alloc(size_t, size_t);
void *realloc(void *, size_t);
void free(void *);
extern int posix_memalign(void **, size_t, size_t);
int abs(int);
long labs(long);
long long llabs(long long);
extern div_t div(int, int);
extern ldiv_t ldiv(long, long);
char *getenv(const char *);
int atoi(const char *);
long atol(const char *);
long long atoll(const char *);
double atof(const char *);
long strtol(const char *, char **, int);
long long strtoll(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
unsigned long long strtoull(const char *, char **, int);
float strtof(const char *, char **);
double strtod(const char *, char **);
long double strtold(const char *, char **);
int rand(void);
int rand_r(unsigned *);
void srand(unsigned);
void srandom(unsigned);
void srand48(long);
double drand48(void);
extern void qsort(void *, size_t, size_t, __compare_t);
extern void __merge(char *, size_t, size_t, __compare_t, char *);
extern void *bsearch(const void *, const void *, size_t, size_t, __compare_t);
long random(void);
long lrand48(void);
long mrand48(void);
struct drand48_data { unsigned short __x[12]; };
extern long __next48(unsigned short *);
extern double erand48(unsigned short *);
extern long nrand48(unsigned short *);
extern int srand48_r(long, struct drand48_data *);
extern int drand48_r(struct drand48_data *, double *);
extern int lrand48_r(struct drand48_data *, long *);
//: malloc.h stdlib.h stddef.h
//: alloca.h stdlib.h stddef.h

//: process
_Noreturn void exit(int);
_Noreturn void _exit(int);
_Noreturn void _Exit(int);
_Noreturn void abort(void);
int atexit(void (*)(void));

//: err.h
extern void err(int, const char *, ...);
extern void errx(int, const char *, ...);

//: string.h stddef.h
char *strcpy(char *, const char *);
char *strcat(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *strncat(char *, const char *, size_t);
int strcmp(const char *, const char *);
int strcoll(const char *, const char *);
int strcasecmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);
int strncasecmp(const char *, const char *, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
char *index(const char *, int);
char *rindex(const char *, int);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
size_t strlen(const char *);
size_t strnlen(const char *, size_t);
char *strdup(const char *);
char *strndup(const char *, size_t);
char *strstr(const char *, const char *);
void *memset(void *, int, size_t);
void bzero(void *, size_t);
int memcmp(const void *, const void *, size_t);
void *memchr(const void *, int, size_t);
extern char *strpbrk(const char *, const char *);
extern char *strtok(char *, const char *);
extern char *strtok_r(char *, const char *, char **);
extern char *strsep(char **, const char *);
extern char *strerror(int);
extern char *stpcpy(char *, const char *);
extern char *strcasestr(const char *, const char *);
char *__error_text(int, char *);
//: strings.h string.h stddef.h
//: memory.h string.h stddef.h
//: wchar.h stddef.h
//: valgrind/valgrind.h
// Thread libraries tell Valgrind of their stacks. These do nothing when Valgrind is not there.
#define RUNNING_ON_VALGRIND 0u
#define VALGRIND_STACK_REGISTER(start, end) ((void) (start), (void) (end), 0u)
#define VALGRIND_STACK_DEREGISTER(id) ((void) (id))
//: features.h

//: ctype.h
int tolower(int);
int toupper(int);
int isupper(int);
int islower(int);
int isalpha(int);
int isdigit(int);
int isxdigit(int);
int isspace(int);
int isprint(int);
int isgraph(int);
int isblank(int);
int iscntrl(int);
int ispunct(int);
int isalnum(int);
int isascii(int);
extern const unsigned short **__ctype_b_loc(void);
extern const int **__ctype_tolower_loc(void);
extern const int **__ctype_toupper_loc(void);

//: math.h
#define M_E 2.718281828459045
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define HUGE_VAL 1e999
#define INFINITY 1e99f
#define NAN ((float)fabs(0.0/0.0))
#define isnan(x) ({ double __x = (x); __x != __x; })
#define isinf(x) ({ double __x = (x); (__x == HUGE_VAL) - (__x == -HUGE_VAL); })
#define isfinite(x) (fabs(x) < HUGE_VAL)
#define signbit(x) (copysign(1, x) < 0)
#define lround(x) ((long) round(x))
#define llround(x) ((long long) round(x))
#define lrint(x) ((long) rint(x))
#define lroundf(x) ((long) roundf(x))
double sqrt(double);
double cbrt(double);
double exp(double);
double exp2(double);
double expm1(double);
double log(double);
double log2(double);
double log10(double);
double log1p(double);
double sin(double);
double cos(double);
double tan(double);
double asin(double);
double acos(double);
double atan(double);
double sinh(double);
double cosh(double);
double tanh(double);
double fabs(double);
double floor(double);
double ceil(double);
double trunc(double);
double round(double);
double rint(double);
double nearbyint(double);
double pow(double, double);
double atan2(double, double);
double hypot(double, double);
double fmod(double, double);
double remainder(double, double);
double fmin(double, double);
double fmax(double, double);
double copysign(double, double);
double ldexp(double, int);
double frexp(double, int *);
double modf(double, double *);
float sqrtf(float);
float expf(float);
float logf(float);
float log2f(float);
float log10f(float);
float sinf(float);
float cosf(float);
float tanf(float);
float fabsf(float);
float floorf(float);
float ceilf(float);
float truncf(float);
float roundf(float);
float powf(float, float);
float atan2f(float, float);
float fmodf(float, float);
float fminf(float, float);
float fmaxf(float, float);
long double sqrtl(long double);
long double powl(long double, long double);
long double fabsl(long double);

//: time.h stddef.h calendar
#define CLOCKS_PER_SEC 1000000L
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_THREAD_CPUTIME_ID 3
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_REALTIME_COARSE CLOCK_REALTIME
#define CLOCK_MONOTONIC_COARSE 6
#define CLOCK_BOOTTIME 7
#define TIMER_ABSTIME 1
#define TIME_UTC 1
struct timespec { time_t tv_sec; long tv_nsec; };
time_t time(time_t *);
clock_t clock(void);
int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int timespec_get(struct timespec *, int);
int nanosleep(const struct timespec *, struct timespec *);
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);

//: calendar
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; long tm_gmtoff; const char *tm_zone; };
time_t mktime(struct tm *);
size_t strftime(char *, size_t, const char *, const struct tm *);
extern char *asctime(const struct tm *);
extern char *asctime_r(const struct tm *, char *);
extern char *ctime(const time_t *);
extern char *ctime_r(const time_t *, char *);
extern double difftime(time_t, time_t);
extern struct tm *localtime(const time_t *);
extern struct tm *gmtime(const time_t *);
struct tm *localtime_r(const time_t *, struct tm *);
struct tm *gmtime_r(const time_t *, struct tm *);

//: sys/time.h time.h stddef.h timers
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
struct timezone { int tz_minuteswest, tz_dsttime; };
int gettimeofday(struct timeval *, void *);
#define timerclear(t) ((t)->tv_sec = (t)->tv_usec = 0)
#define timerisset(t) ((t)->tv_sec || (t)->tv_usec)
#define timercmp(a, b, test) ((a)->tv_sec == (b)->tv_sec ? (a)->tv_usec test (b)->tv_usec : (a)->tv_sec test (b)->tv_sec)
#define timeradd(a, b, out) ({ long __us = (a)->tv_usec + (b)->tv_usec; (out)->tv_sec = (a)->tv_sec + (b)->tv_sec + __us / 1000000; (out)->tv_usec = __us % 1000000; })
#define timersub(a, b, out) ({ long __us = ((a)->tv_sec - (b)->tv_sec) * 1000000 + (a)->tv_usec - (b)->tv_usec; (out)->tv_sec = __us / 1000000; (out)->tv_usec = __us % 1000000; })

//: unistd.h stddef.h getopt.h seeking
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define _SC_CLK_TCK 2
#define _SC_PAGESIZE 30
#define _SC_PAGE_SIZE 30
#define _SC_NPROCESSORS_CONF 83
#define _SC_NPROCESSORS_ONLN 84
#define _POSIX_ADVISORY_INFO 200809L
#define _POSIX_ASYNCHRONOUS_IO 200809L
#define _POSIX_ASYNC_IO 1
#define _POSIX_BARRIERS 200809L
#define _POSIX_CHOWN_RESTRICTED 0
#define _POSIX_CLOCK_SELECTION 200809L
#define _POSIX_CPUTIME 0
#define _POSIX_FSYNC 200809L
#define _POSIX_IPV6 200809L
#define _POSIX_JOB_CONTROL 1
#define _POSIX_MAPPED_FILES 200809L
#define _POSIX_MEMLOCK 200809L
#define _POSIX_MEMLOCK_RANGE 200809L
#define _POSIX_MEMORY_PROTECTION 200809L
#define _POSIX_MESSAGE_PASSING 200809L
#define _POSIX_MONOTONIC_CLOCK 0
#define _POSIX_NO_TRUNC 1
#define _POSIX_PRIORITIZED_IO 200809L
#define _POSIX_PRIORITY_SCHEDULING 200809L
#define _POSIX_RAW_SOCKETS 200809L
#define _POSIX_READER_WRITER_LOCKS 200809L
#define _POSIX_REALTIME_SIGNALS 200809L
#define _POSIX_REENTRANT_FUNCTIONS 1
#define _POSIX_REGEXP 1
#define _POSIX_SAVED_IDS 1
#define _POSIX_SEMAPHORES 200809L
#define _POSIX_SHARED_MEMORY_OBJECTS 200809L
#define _POSIX_SHELL 1
#define _POSIX_SPAWN 200809L
#define _POSIX_SPIN_LOCKS 200809L
#define _POSIX_SPORADIC_SERVER -1
#define _POSIX_SYNCHRONIZED_IO 200809L
#define _POSIX_THREADS 200809L
#define _POSIX_THREAD_ATTR_STACKADDR 200809L
#define _POSIX_THREAD_ATTR_STACKSIZE 200809L
#define _POSIX_THREAD_CPUTIME 0
#define _POSIX_THREAD_PRIORITY_SCHEDULING 200809L
#define _POSIX_THREAD_PRIO_INHERIT 200809L
#define _POSIX_THREAD_PRIO_PROTECT 200809L
#define _POSIX_THREAD_PROCESS_SHARED 200809L
#define _POSIX_THREAD_ROBUST_PRIO_INHERIT 200809L
#define _POSIX_THREAD_ROBUST_PRIO_PROTECT -1
#define _POSIX_THREAD_SAFE_FUNCTIONS 200809L
#define _POSIX_THREAD_SPORADIC_SERVER -1
#define _POSIX_TIMEOUTS 200809L
#define _POSIX_TIMERS 200809L
#define _POSIX_TRACE -1
#define _POSIX_TRACE_EVENT_FILTER -1
#define _POSIX_TRACE_INHERIT -1
#define _POSIX_TRACE_LOG -1
#define _POSIX_TYPED_MEMORY_OBJECTS -1
#define _POSIX_VERSION 200809L
#define _XOPEN_ENH_I18N 1
#define _XOPEN_LEGACY 1
#define _XOPEN_REALTIME 1
#define _XOPEN_REALTIME_THREADS 1
#define _XOPEN_SHM 1
#define _XOPEN_UNIX 1
#define _XOPEN_VERSION 700
#define _POSIX_VDISABLE 0
#define _POSIX2_VERSION 200809L
unsigned sleep(unsigned);
int usleep(useconds_t);
int pause(void);
long sysconf(int);
extern long __sysconf(int);
pid_t getpid(void);
pid_t getppid(void);
pid_t gettid(void);
long syscall(long, ...);
extern int getpagesize(void);
extern int isatty(int);

//: descriptors
int open(const char *, int, ...);
int creat(const char *, mode_t);
int close(int);
off_t lseek(int, off_t, int);
int fstat(int, struct stat *);
int stat(const char *, struct stat *);
int lstat(const char *, struct stat *);
int access(const char *, int);
int unlink(const char *);
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);

//: json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
#define json_type_null 0
#define json_type_boolean 1
#define json_type_double 2
#define json_type_int 3
#define json_type_object 4
#define json_type_array 5
#define json_type_string 6
#define json_tokener_success 0
#define json_tokener_continue 1
#define json_tokener_error_depth 2
#define json_tokener_error_parse_eof 3
#define json_tokener_error_parse_unexpected 4
#define json_tokener_error_parse_null 5
#define json_tokener_error_parse_boolean 6
#define json_tokener_error_parse_number 7
#define json_tokener_error_parse_array 8
#define json_tokener_error_parse_object_key_name 9
#define json_tokener_error_parse_object_key_sep 10
#define json_tokener_error_parse_object_value_sep 11
#define json_tokener_error_parse_string 12
#define json_tokener_error_parse_comment 13
#define json_tokener_error_parse_utf8_string 14
#define json_tokener_error_size 15
#define JSON_C_VERSION "0.16"
#define JSON_C_MAJOR_VERSION 0
#define JSON_C_MINOR_VERSION 16
#define JSON_C_TO_STRING_PLAIN 0
#define JSON_C_TO_STRING_SPACED 1
#define JSON_C_TO_STRING_PRETTY 2
#define JSON_C_TO_STRING_NOZERO 4
#define JSON_C_TO_STRING_PRETTY_TAB 8
#define JSON_C_TO_STRING_NOSLASHESCAPE 16
#define JSON_TOKENER_STRICT 1
#define JSON_TOKENER_DEFAULT_DEPTH 32
#define JSON_FILE_BUF_SIZE 4096
enum json_type { __json_type };
enum json_tokener_error { __json_tokener_error };
struct json_object { int __references; };
struct json_tokener { int __state; };
struct json_object_iter { char *key; struct json_object *val; char *__next; };
struct json_object_iterator { const char *__key; };
typedef int json_bool;
typedef enum json_type json_type;
typedef struct json_object json_object;
typedef struct json_tokener json_tokener;
typedef struct json_object_iter json_object_iter;
json_object *json_object_from_file(const char *);
json_object *json_object_from_fd(int);
const char *json_util_get_last_err(void);
json_object *json_tokener_parse(const char *);
json_object *json_tokener_parse_verbose(const char *, enum json_tokener_error *);
json_tokener *json_tokener_new(void);
json_tokener *json_tokener_new_ex(int);
void json_tokener_free(json_tokener *);
void json_tokener_reset(json_tokener *);
void json_tokener_set_flags(json_tokener *, int);
json_object *json_tokener_parse_ex(json_tokener *, const char *, int);
enum json_tokener_error json_tokener_get_error(json_tokener *);
size_t json_tokener_get_parse_end(json_tokener *);
const char *json_tokener_error_desc(enum json_tokener_error);
const char *json_type_to_name(json_type);
json_object *json_object_get(json_object *);
int json_object_put(json_object *);
const char *json_object_to_json_string(json_object *);
const char *json_object_to_json_string_ext(json_object *, int);
json_type json_object_get_type(const json_object *);
int json_object_is_type(const json_object *, json_type);
json_bool json_object_get_boolean(const json_object *);
int json_object_get_int(const json_object *);
long json_object_get_int64(const json_object *);
unsigned long json_object_get_uint64(const json_object *);
double json_object_get_double(const json_object *);
const char *json_object_get_string(json_object *);
int json_object_get_string_len(const json_object *);
json_object *json_object_object_get(const json_object *, const char *);
json_bool json_object_object_get_ex(const json_object *, const char *, json_object **);
int json_object_object_length(const json_object *);
size_t json_object_array_length(const json_object *);
json_object *json_object_array_get_idx(const json_object *, size_t);
// The address of a member's key stands for the member.
char *__json_first(const json_object *);
char *__json_next(const char *);
json_object *__json_value(const char *);
#define __json_advance(next, key, value) (next && (key = next, value = __json_value(key), next = __json_next(key), 1))
#define json_object_object_foreach(object, key, value) char *key = 0; struct json_object *value = 0; for (char *__after_##key = __json_first(object); __json_advance(__after_##key, key, value);)
#define json_object_object_foreachC(object, at) for ((at).__next = __json_first(object); __json_advance((at).__next, (at).key, (at).val);)
#define json_object_iter_init_default() ((struct json_object_iterator) {0})
#define json_object_iter_begin(object) ((struct json_object_iterator) {__json_first(object)})
#define json_object_iter_end(object) ((void) (object), (struct json_object_iterator) {0})
#define json_object_iter_next(at) ({ struct json_object_iterator *__at = (at); (void) (__at->__key = __json_next(__at->__key)); })
#define json_object_iter_peek_name(at) ((at)->__key)
#define json_object_iter_peek_value(at) __json_value((at)->__key)
#define json_object_iter_equal(a, b) ((a)->__key == (b)->__key)
//: json.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: ../json-c/json.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json/json.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_object.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_object_iterator.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_tokener.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_types.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_util.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_c_version.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_inttypes.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_config.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_pointer.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/json_visit.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/arraylist.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/linkhash.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/printbuf.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process
//: json-c/debug.h json-c/json.h stddef.h stdint.h inttypes.h stdlib.h process

//: sys/queue.h stddef.h
#define SLIST_FIRST(head) ((head)->slh_first)
#define SLIST_NEXT(item, link) ((item)->link.sle_next)
#define SLIST_EMPTY(head) (SLIST_FIRST(head) == 0)
#define SLIST_FOREACH(item, head, link) for ((item) = SLIST_FIRST(head); (item); (item) = SLIST_NEXT(item, link))
#define SLIST_HEAD(name, type) struct name { struct type *slh_first; }
#define SLIST_HEAD_INITIALIZER(head) {0}
#define SLIST_ENTRY(type) struct { struct type *sle_next; }
#define SLIST_INIT(head) ((void) (SLIST_FIRST(head) = 0))
#define __slist_put(at, item, link) do { __auto_type __item = (item); __auto_type __at = &(at); __item->link.sle_next = *__at; *__at = __item; } while (0)
#define SLIST_INSERT_HEAD(head, item, link) __slist_put(SLIST_FIRST(head), item, link)
#define SLIST_INSERT_AFTER(old, item, link) __slist_put(SLIST_NEXT(old, link), item, link)
#define SLIST_REMOVE_HEAD(head, link) ((void) (SLIST_FIRST(head) = SLIST_FIRST(head)->link.sle_next))
#define SLIST_REMOVE(head, item, type, link) do { __auto_type __item = (item); __auto_type __at = &(head)->slh_first; while (*__at != __item) __at = &(*__at)->link.sle_next; *__at = __item->link.sle_next; } while (0)
#define LIST_FIRST(head) ((head)->lh_first)
#define LIST_NEXT(item, link) ((item)->link.le_next)
#define LIST_EMPTY(head) (LIST_FIRST(head) == 0)
#define LIST_FOREACH(item, head, link) for ((item) = LIST_FIRST(head); (item); (item) = LIST_NEXT(item, link))
#define LIST_HEAD(name, type) struct name { struct type *lh_first; }
#define LIST_HEAD_INITIALIZER(head) {0}
#define LIST_ENTRY(type) struct { struct type *le_next, **le_prev; }
#define LIST_INIT(head) ((void) (LIST_FIRST(head) = 0))
#define __list_put(at, item, link) do { __auto_type __item = (item); __auto_type __at = &(at); __auto_type __next = *__at; __item->link.le_next = __next; __item->link.le_prev = __at; if (__next) __next->link.le_prev = &__item->link.le_next; *__at = __item; } while (0)
#define LIST_INSERT_HEAD(head, item, link) __list_put(LIST_FIRST(head), item, link)
#define LIST_INSERT_AFTER(old, item, link) __list_put(LIST_NEXT(old, link), item, link)
#define LIST_INSERT_BEFORE(old, item, link) __list_put(*(old)->link.le_prev, item, link)
#define LIST_REMOVE(item, link) do { __auto_type __item = (item); __auto_type __next = __item->link.le_next; if (__next) __next->link.le_prev = __item->link.le_prev; *__item->link.le_prev = __next; } while (0)
#define STAILQ_FIRST(head) ((head)->stqh_first)
#define STAILQ_NEXT(item, link) ((item)->link.stqe_next)
#define STAILQ_EMPTY(head) (STAILQ_FIRST(head) == 0)
#define STAILQ_FOREACH(item, head, link) for ((item) = STAILQ_FIRST(head); (item); (item) = STAILQ_NEXT(item, link))
#define STAILQ_HEAD(name, type) struct name { struct type *stqh_first, **stqh_last; }
#define STAILQ_HEAD_INITIALIZER(head) {0, &(head).stqh_first}
#define STAILQ_INIT(head) ((void) (*((head)->stqh_last = &STAILQ_FIRST(head)) = 0))
#define STAILQ_INSERT_HEAD(head, item, link) __stailq_put(head, STAILQ_FIRST(head), item, link)
#define STAILQ_INSERT_TAIL(head, item, link) __stailq_put(head, *(head)->stqh_last, item, link)
#define STAILQ_INSERT_AFTER(head, old, item, link) __stailq_put(head, STAILQ_NEXT(old, link), item, link)
#define STAILQ_CONCAT(to, from) do { if (!STAILQ_EMPTY(from)) { *(to)->stqh_last = STAILQ_FIRST(from); (to)->stqh_last = (from)->stqh_last; STAILQ_INIT(from); } } while (0)
#define STAILQ_ENTRY(type) struct { struct type *stqe_next; }
#define __stailq_put(head, at, item, link) do { __auto_type __item = (item); __auto_type __at = &(at); if (!(__item->link.stqe_next = *__at)) (head)->stqh_last = &__item->link.stqe_next; *__at = __item; } while (0)
#define STAILQ_REMOVE(head, item, type, link) do { __auto_type __item = (item); __auto_type __at = &(head)->stqh_first; while (*__at != __item) __at = &(*__at)->link.stqe_next; if (!(*__at = __item->link.stqe_next)) (head)->stqh_last = __at; } while (0)
#define STAILQ_REMOVE_HEAD(head, link) STAILQ_REMOVE(head, STAILQ_FIRST(head), , link)
#define SIMPLEQ_FIRST(head) ((head)->sqh_first)
#define SIMPLEQ_NEXT(item, link) ((item)->link.sqe_next)
#define SIMPLEQ_EMPTY(head) (SIMPLEQ_FIRST(head) == 0)
#define SIMPLEQ_FOREACH(item, head, link) for ((item) = SIMPLEQ_FIRST(head); (item); (item) = SIMPLEQ_NEXT(item, link))
#define SIMPLEQ_HEAD(name, type) struct name { struct type *sqh_first, **sqh_last; }
#define SIMPLEQ_HEAD_INITIALIZER(head) {0, &(head).sqh_first}
#define SIMPLEQ_INIT(head) ((void) (*((head)->sqh_last = &SIMPLEQ_FIRST(head)) = 0))
#define SIMPLEQ_INSERT_HEAD(head, item, link) __simpleq_put(head, SIMPLEQ_FIRST(head), item, link)
#define SIMPLEQ_INSERT_TAIL(head, item, link) __simpleq_put(head, *(head)->sqh_last, item, link)
#define SIMPLEQ_INSERT_AFTER(head, old, item, link) __simpleq_put(head, SIMPLEQ_NEXT(old, link), item, link)
#define SIMPLEQ_ENTRY(type) struct { struct type *sqe_next; }
#define __simpleq_put(head, at, item, link) do { __auto_type __item = (item); __auto_type __at = &(at); if (!(__item->link.sqe_next = *__at)) (head)->sqh_last = &__item->link.sqe_next; *__at = __item; } while (0)
#define SIMPLEQ_REMOVE(head, item, type, link) do { __auto_type __item = (item); __auto_type __at = &(head)->sqh_first; while (*__at != __item) __at = &(*__at)->link.sqe_next; if (!(*__at = __item->link.sqe_next)) (head)->sqh_last = __at; } while (0)
#define SIMPLEQ_REMOVE_HEAD(head, link) SIMPLEQ_REMOVE(head, SIMPLEQ_FIRST(head), , link)
#define TAILQ_FIRST(head) ((head)->tqh_first)
#define TAILQ_NEXT(item, link) ((item)->link.tqe_next)
#define TAILQ_EMPTY(head) (TAILQ_FIRST(head) == 0)
#define TAILQ_FOREACH(item, head, link) for ((item) = TAILQ_FIRST(head); (item); (item) = TAILQ_NEXT(item, link))
#define TAILQ_HEAD(name, type) struct name { struct type *tqh_first, **tqh_last; }
#define TAILQ_HEAD_INITIALIZER(head) {0, &(head).tqh_first}
#define TAILQ_INIT(head) ((void) (*((head)->tqh_last = &TAILQ_FIRST(head)) = 0))
#define TAILQ_INSERT_HEAD(head, item, link) __tailq_put(head, TAILQ_FIRST(head), item, link)
#define TAILQ_INSERT_TAIL(head, item, link) __tailq_put(head, *(head)->tqh_last, item, link)
#define TAILQ_INSERT_AFTER(head, old, item, link) __tailq_put(head, TAILQ_NEXT(old, link), item, link)
#define TAILQ_CONCAT(to, from, link) do { if (!TAILQ_EMPTY(from)) { *(to)->tqh_last = TAILQ_FIRST(from); (*(to)->tqh_last)->link.tqe_prev = (to)->tqh_last; (to)->tqh_last = (from)->tqh_last; TAILQ_INIT(from); } } while (0)
#define TAILQ_ENTRY(type) struct { struct type *tqe_next, **tqe_prev; }
#define __tailq_back(head, next, link) (*((next) ? &(next)->link.tqe_prev : &(head)->tqh_last))
#define __tailq_put(head, at, item, link) do { __auto_type __item = (item); __auto_type __at = &(at); __auto_type __next = *__at; __item->link.tqe_next = __next; __item->link.tqe_prev = __at; *__at = __item; __tailq_back(head, __next, link) = &__item->link.tqe_next; } while (0)
#define TAILQ_INSERT_BEFORE(old, item, link) do { __auto_type __item = (item); __auto_type __next = (old); __item->link.tqe_next = __next; *(__item->link.tqe_prev = __next->link.tqe_prev) = __item; __next->link.tqe_prev = &__item->link.tqe_next; } while (0)
#define TAILQ_REMOVE(head, item, link) do { __auto_type __item = (item); __auto_type __next = __item->link.tqe_next; __tailq_back(head, __next, link) = __item->link.tqe_prev; *__item->link.tqe_prev = __next; } while (0)
// A head and a link are both two pointers. The second leads to the pointer to the item before.
#define __tailq_owner(at) (*((__typeof__(at) *) (at))[1])
#define TAILQ_LAST(head, name) __tailq_owner((head)->tqh_last)
#define TAILQ_PREV(item, name, link) __tailq_owner((item)->link.tqe_prev)
#define TAILQ_FOREACH_REVERSE(item, head, name, link) for ((item) = TAILQ_LAST(head, name); (item); (item) = TAILQ_PREV(item, name, link))
#define CIRCLEQ_FIRST(head) ((head)->cqh_first)
#define CIRCLEQ_NEXT(item, link) ((item)->link.cqe_next)
#define CIRCLEQ_EMPTY(head) (CIRCLEQ_FIRST(head) == (void *) (head))
#define CIRCLEQ_FOREACH(item, head, link) for ((item) = CIRCLEQ_FIRST(head); (item) != (void *) (head); (item) = CIRCLEQ_NEXT(item, link))
#define CIRCLEQ_HEAD(name, type) struct name { struct type *cqh_first, *cqh_last; }
#define CIRCLEQ_HEAD_INITIALIZER(head) {(void *) &(head), (void *) &(head)}
#define CIRCLEQ_ENTRY(type) struct { struct type *cqe_next, *cqe_prev; }
#define CIRCLEQ_INIT(head) ((void) (CIRCLEQ_FIRST(head) = CIRCLEQ_LAST(head) = (void *) (head)))
#define CIRCLEQ_LAST(head) ((head)->cqh_last)
#define CIRCLEQ_PREV(item, link) ((item)->link.cqe_prev)
#define __circleq_next(head, at, link) (*((at) == (void *) (head) ? &CIRCLEQ_FIRST(head) : &CIRCLEQ_NEXT(at, link)))
#define __circleq_prev(head, at, link) (*((at) == (void *) (head) ? &CIRCLEQ_LAST(head) : &CIRCLEQ_PREV(at, link)))
#define __circleq_put(head, before, after, item, link) do { __auto_type __item = (item); __typeof__(__item) __prev = (before), __next = (after); __item->link.cqe_prev = __prev; __item->link.cqe_next = __next; __circleq_next(head, __prev, link) = __item; __circleq_prev(head, __next, link) = __item; } while (0)
#define CIRCLEQ_INSERT_HEAD(head, item, link) __circleq_put(head, (void *) (head), CIRCLEQ_FIRST(head), item, link)
#define CIRCLEQ_INSERT_TAIL(head, item, link) __circleq_put(head, CIRCLEQ_LAST(head), (void *) (head), item, link)
#define CIRCLEQ_INSERT_AFTER(head, old, item, link) __circleq_put(head, old, CIRCLEQ_NEXT(old, link), item, link)
#define CIRCLEQ_INSERT_BEFORE(head, old, item, link) __circleq_put(head, CIRCLEQ_PREV(old, link), old, item, link)
#define CIRCLEQ_REMOVE(head, item, link) do { __auto_type __item = (item); __typeof__(__item) __prev = __item->link.cqe_prev, __next = __item->link.cqe_next; __circleq_next(head, __prev, link) = __next; __circleq_prev(head, __next, link) = __prev; } while (0)
#define CIRCLEQ_LOOP_NEXT(head, item, link) (CIRCLEQ_NEXT(item, link) == (void *) (head) ? CIRCLEQ_FIRST(head) : CIRCLEQ_NEXT(item, link))
#define CIRCLEQ_LOOP_PREV(head, item, link) (CIRCLEQ_PREV(item, link) == (void *) (head) ? CIRCLEQ_LAST(head) : CIRCLEQ_PREV(item, link))
#define CIRCLEQ_FOREACH_REVERSE(item, head, link) for ((item) = CIRCLEQ_LAST(head); (item) != (void *) (head); (item) = CIRCLEQ_PREV(item, link))

//: sys/syscall.h
#define SYS_getpid 39
#define SYS_gettid 186
#define __NR_gettid 186

//: syscall.h sys/syscall.h
//: sys/errno.h errno.h
//: sys/fcntl.h fcntl.h stddef.h seeking
//: sys/signal.h signal.h stddef.h
//: sys/unistd.h unistd.h stddef.h getopt.h seeking

//: sys/sysinfo.h
extern int get_nprocs(void);

//: sys/param.h limits.h
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

//: sys/mman.h stddef.h
#define PROT_NONE 0
#define PROT_READ 1
#define PROT_WRITE 2
#define PROT_EXEC 4
#define MAP_SHARED 1
#define MAP_PRIVATE 2
#define MAP_FIXED 0x10
#define MAP_ANONYMOUS 0x20
#define MAP_ANON 0x20
#define MAP_32BIT 0x40
#define MAP_GROWSDOWN 0x100
#define MAP_NORESERVE 0x4000
#define MAP_POPULATE 0x8000
#define MAP_STACK 0x20000
#define MAP_FAILED ((void *) -1)
void *mmap(void *, size_t, int, int, int, off_t);
int munmap(void *, size_t);
int mprotect(void *, size_t, int);
#define MCL_CURRENT 1
#define MCL_FUTURE 2
extern int mlockall(int);

//: locale.h stddef.h
#define LC_CTYPE 0
#define LC_NUMERIC 1
#define LC_TIME 2
#define LC_ALL 6
extern char *setlocale(int, const char *);

//: signal.h stddef.h
#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGABRT 6
#define SIGBUS 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGUSR1 10
#define SIGSEGV 11
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGCHLD 17
#define SIGCONT 18
#define SIGSTOP 19
#define SIGTSTP 20
#define SIGTRAP 5
#define SIGIOT 6
#define SIGTTIN 21
#define SIGTTOU 22
#define SIGURG 23
#define SIGXCPU 24
#define SIGXFSZ 25
#define SIGVTALRM 26
#define SIGPROF 27
#define SIGWINCH 28
#define SIGIO 29
#define SIGPOLL 29
#define SIGPWR 30
#define SIGSYS 31
#define SIGRTMIN 34
#define SIGRTMAX 64
// glibc keeps the signals 32 and 33 for itself.
#define __is_bad_signal(n) ((n) < 1 || (n) > 64 || (n) == 32 || (n) == 33)
#define NSIG 65
#define _NSIG 65
#define SIGSTKSZ 8192
#define MINSIGSTKSZ 2048
#define SIGEV_SIGNAL 0
#define SIGEV_NONE 1
#define SIGEV_THREAD 2
#define SI_USER 0
#define SI_QUEUE (-1)
#define SI_TIMER (-2)
#define SI_TKILL (-6)
#define SI_KERNEL 0x80
#define SS_ONSTACK 1
#define SS_DISABLE 2
#define SA_NOCLDSTOP 1
#define SA_ONSTACK 0x08000000
#define SA_NODEFER 0x40000000
#define SA_NOMASK SA_NODEFER
#define SA_RESETHAND 0x80000000
#define SA_ONESHOT SA_RESETHAND
#define SA_INTERRUPT 0x20000000
#define SIG_ERR ((sighandler_t) -1)
#define SIG_DFL ((sighandler_t) 0)
#define SIG_IGN ((sighandler_t) 1)
#define SIG_BLOCK 0
#define SIG_UNBLOCK 1
#define SIG_SETMASK 2
#define SA_SIGINFO 4
#define SA_RESTART 0x10000000
typedef __typeof__(void (*)(int)) sighandler_t;
union sigval { int sival_int; void *sival_ptr; };
typedef union sigval sigval_t;
typedef struct { int si_signo, si_errno, si_code, __pad; union { struct { int si_pid, si_uid; }; void *si_addr; }; union { union sigval si_value; int si_int; void *si_ptr; int si_status; }; int __rest[24]; } siginfo_t;
typedef struct { void *ss_sp; int ss_flags; size_t ss_size; } stack_t;
struct sigevent { union sigval sigev_value; int sigev_signo, sigev_notify; void (*sigev_notify_function)(union sigval); pthread_attr_t *sigev_notify_attributes; int __rest[8]; };
struct sigaction { union { sighandler_t sa_handler; void (*sa_sigaction)(int, siginfo_t *, void *); }; sigset_t sa_mask; int sa_flags; void (*sa_restorer)(void); };
extern sighandler_t signal(int, sighandler_t);
extern int sigaction(int, const struct sigaction *, struct sigaction *);
extern int sigemptyset(sigset_t *);
extern int sigfillset(sigset_t *);
extern int sigaddset(sigset_t *, int);
extern int sigdelset(sigset_t *, int);
extern int sigismember(const sigset_t *, int);
extern int pthread_sigmask(int, const sigset_t *, sigset_t *);
extern int sigprocmask(int, const sigset_t *, sigset_t *);
extern sighandler_t __sysv_signal(int, sighandler_t);
#define sysv_signal __sysv_signal
typedef sighandler_t __sighandler_t;
typedef sighandler_t sig_t;
extern int sighold(int);
extern int sigrelse(int);
extern int sigignore(int);
extern int siginterrupt(int, int);
extern int sigaltstack(const stack_t *, stack_t *);
extern int sigqueue(pid_t, int, union sigval);
int raise(int);
int kill(pid_t, int);
int pthread_kill(pthread_t, int);
int sigpending(sigset_t *);
int sigsuspend(const sigset_t *);
int sigwait(const sigset_t *, int *);
int sigwaitinfo(const sigset_t *, siginfo_t *);
int __sigqueue(pid_t, int, void *);
unsigned long *__mask_location(void);
void __set_action(int, const struct sigaction *);
void __set_flags(int, unsigned);
void __tell_old_action(struct sigaction *);

//: timers
#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2
struct itimerval { struct timeval it_interval, it_value; };
struct itimerspec { struct timespec it_interval, it_value; };
unsigned alarm(unsigned);
useconds_t ualarm(useconds_t, useconds_t);
int setitimer(int, const struct itimerval *, struct itimerval *);
int getitimer(int, struct itimerval *);
int timer_create(clockid_t, struct sigevent *, timer_t *);
int timer_settime(timer_t, int, const struct itimerspec *, struct itimerspec *);
int timer_gettime(timer_t, struct itimerspec *);
int timer_delete(timer_t);

//: ucontext.h signal.h stddef.h
typedef struct { long __registers[32]; } mcontext_t;
struct ucontext_t { unsigned long uc_flags; struct ucontext_t *uc_link; stack_t uc_stack; mcontext_t uc_mcontext; sigset_t uc_sigmask; long __unused[68]; };
typedef struct ucontext_t ucontext_t;
int getcontext(ucontext_t *);
int setcontext(const ucontext_t *);
int swapcontext(ucontext_t *, const ucontext_t *);
void makecontext(ucontext_t *, void *, int, ...);
//: sys/ucontext.h ucontext.h signal.h stddef.h

//: setjmp.h
int setjmp(jmp_buf);
int _setjmp(jmp_buf);
int sigsetjmp(jmp_buf, int);
int __sigsetjmp(jmp_buf, int);
_Noreturn void longjmp(jmp_buf, int);
_Noreturn void _longjmp(jmp_buf, int);
_Noreturn void siglongjmp(jmp_buf, int);

//: getopt.h
char *optarg = 0;
int optind = 1;
int opterr = 1;
int optopt = '?';
extern int getopt(int, char *const *, const char *);
#define no_argument 0
#define required_argument 1
#define optional_argument 2
struct option { const char *name; int has_arg; int *flag; int val; };
extern int getopt_long(int, char *const *, const char *, const struct option *, int *);

//: sched.h time.h stddef.h
#define SCHED_OTHER 0
#define SCHED_FIFO 1
#define SCHED_RR 2
struct sched_param { int sched_priority; };
int sched_yield(void);
int sched_getcpu(void);
int pthread_yield(void);
int sched_get_priority_min(int);
int sched_get_priority_max(int);
extern int sched_setscheduler(pid_t, int, const struct sched_param *);
extern int sched_getscheduler(pid_t);
#define CPU_SETSIZE 1024
typedef struct { unsigned long __bits[16]; } cpu_set_t;
#define CPU_ZERO(set) ((void) (*(set) = (cpu_set_t) {0}))
#define CPU_SET(cpu, set) ({ unsigned __cpu = (cpu); (set)->__bits[__cpu / 64] |= 1UL << __cpu % 64; })
#define CPU_CLR(cpu, set) ({ unsigned __cpu = (cpu); (set)->__bits[__cpu / 64] &= ~(1UL << __cpu % 64); })
#define CPU_ISSET(cpu, set) ({ unsigned __cpu = (cpu); (int) ((set)->__bits[__cpu / 64] >> __cpu % 64 & 1); })
int sched_setaffinity(pid_t, size_t, const cpu_set_t *);
int pthread_setaffinity_np(pthread_t, size_t, const cpu_set_t *);
int pthread_attr_setaffinity_np(pthread_attr_t *, size_t, const cpu_set_t *);

//: pthread.h sched.h time.h stddef.h mutexes conditions attributes
#define PTHREAD_ONCE_INIT 0
#define PTHREAD_CANCEL_ENABLE 0
#define PTHREAD_CANCEL_DISABLE 1
#define PTHREAD_CANCEL_DEFERRED 0
#define PTHREAD_CANCEL_ASYNCHRONOUS 1
typedef unsigned long pthread_t;
typedef unsigned pthread_key_t;
typedef int pthread_once_t;
#define PTHREAD_CANCELED ((void *) -1)
#define pthread_cleanup_push(handler, argument) do { __cleanup_push(handler, argument); {
#define pthread_cleanup_pop(run) ; } __cleanup_pop(run); } while (0)
void __cleanup_push(void *, void *);
void __cleanup_pop(int);
int pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
int pthread_join(pthread_t, void **);
_Noreturn void pthread_exit(void *);
pthread_t pthread_self(void);
int pthread_equal(pthread_t, pthread_t);
int pthread_detach(pthread_t);
int pthread_cancel(pthread_t);
void pthread_testcancel(void);
int pthread_setcancelstate(int, int *);
int pthread_setcanceltype(int, int *);
extern int pthread_once(pthread_once_t *, void (*)(void));
int pthread_key_create(pthread_key_t *, void (*)(void *));
int pthread_key_delete(pthread_key_t);
void *pthread_getspecific(pthread_key_t);
int pthread_setspecific(pthread_key_t, const void *);
int pthread_setschedparam(pthread_t, int, const struct sched_param *);
int pthread_getschedparam(pthread_t, int *, struct sched_param *);
int pthread_setschedprio(pthread_t, int);
int pthread_setconcurrency(int);
extern int pthread_setname_np(pthread_t, const char *);

//: attributes
#define PTHREAD_CREATE_JOINABLE 0
#define PTHREAD_CREATE_DETACHED 1
#define PTHREAD_SCOPE_SYSTEM 0
#define PTHREAD_SCOPE_PROCESS 1
#define PTHREAD_INHERIT_SCHED 0
#define PTHREAD_EXPLICIT_SCHED 1
#define PTHREAD_PROCESS_PRIVATE 0
#define PTHREAD_PROCESS_SHARED 1
#define PTHREAD_STACK_MIN 16384
#define PTHREAD_KEYS_MAX 1024
#define PTHREAD_MUTEX_NORMAL 0
#define PTHREAD_MUTEX_DEFAULT 0
#define PTHREAD_MUTEX_TIMED_NP 0
#define PTHREAD_MUTEX_FAST_NP 0
#define PTHREAD_MUTEX_ADAPTIVE_NP 3
#define PTHREAD_MUTEX_RECURSIVE 1
#define PTHREAD_MUTEX_ERRORCHECK 2
#define PTHREAD_MUTEX_RECURSIVE_NP 1
#define PTHREAD_MUTEX_ERRORCHECK_NP 2
#define PTHREAD_PRIO_NONE 0
#define PTHREAD_PRIO_INHERIT 1
#define PTHREAD_PRIO_PROTECT 2
typedef struct { long __state[7]; } pthread_attr_t;
int pthread_attr_init(pthread_attr_t *);
int pthread_attr_destroy(pthread_attr_t *);
int pthread_attr_setdetachstate(pthread_attr_t *, int);
int pthread_attr_getdetachstate(const pthread_attr_t *, int *);
int pthread_attr_setscope(pthread_attr_t *, int);
int pthread_attr_getscope(const pthread_attr_t *, int *);
int pthread_attr_setschedpolicy(pthread_attr_t *, int);
int pthread_attr_getschedpolicy(const pthread_attr_t *, int *);
int pthread_attr_setinheritsched(pthread_attr_t *, int);
int pthread_attr_getinheritsched(const pthread_attr_t *, int *);
int pthread_attr_setstacksize(pthread_attr_t *, size_t);
int pthread_attr_getstacksize(const pthread_attr_t *, size_t *);
int pthread_attr_setguardsize(pthread_attr_t *, size_t);
int pthread_attr_getguardsize(const pthread_attr_t *, size_t *);
extern int pthread_attr_setstack(pthread_attr_t *, void *, size_t);
int pthread_attr_setschedparam(pthread_attr_t *, const struct sched_param *);
int pthread_attr_getschedparam(const pthread_attr_t *, struct sched_param *);
typedef struct { int __state[1]; } pthread_mutexattr_t;
int pthread_mutexattr_init(pthread_mutexattr_t *);
int pthread_mutexattr_destroy(pthread_mutexattr_t *);
int pthread_mutexattr_settype(pthread_mutexattr_t *, int);
int pthread_mutexattr_gettype(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_setprotocol(pthread_mutexattr_t *, int);
int pthread_mutexattr_getprotocol(const pthread_mutexattr_t *, int *);
int pthread_mutexattr_setpshared(pthread_mutexattr_t *, int);
int pthread_mutexattr_getpshared(const pthread_mutexattr_t *, int *);
typedef struct { int __state[1]; } pthread_condattr_t;
int pthread_condattr_init(pthread_condattr_t *);
int pthread_condattr_destroy(pthread_condattr_t *);
int pthread_condattr_setclock(pthread_condattr_t *, int);
int pthread_condattr_getclock(const pthread_condattr_t *, int *);
int pthread_condattr_setpshared(pthread_condattr_t *, int);
int pthread_condattr_getpshared(const pthread_condattr_t *, int *);
typedef struct { long __state[1]; } pthread_rwlockattr_t;
int pthread_rwlockattr_init(pthread_rwlockattr_t *);
int pthread_rwlockattr_destroy(pthread_rwlockattr_t *);
int pthread_rwlockattr_setpshared(pthread_rwlockattr_t *, int);
typedef struct { int __state[1]; } pthread_barrierattr_t;
int pthread_barrierattr_init(pthread_barrierattr_t *);
int pthread_barrierattr_destroy(pthread_barrierattr_t *);
int pthread_barrierattr_setpshared(pthread_barrierattr_t *, int);

//: mutexes
typedef struct { long __state[5]; } pthread_mutex_t;
typedef struct { long __state[7]; } pthread_rwlock_t;
typedef int pthread_spinlock_t;
#define PTHREAD_MUTEX_INITIALIZER {{0}}
#define PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP {{0, 0, 1}}
#define PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP {{0, 0, 2}}
#define PTHREAD_RWLOCK_INITIALIZER {{0}}
int pthread_mutex_init(pthread_mutex_t *, const pthread_mutexattr_t *);
int pthread_mutex_timedlock(pthread_mutex_t *, const struct timespec *);
int pthread_spin_init(pthread_spinlock_t *, int);
int pthread_rwlock_init(pthread_rwlock_t *, const pthread_rwlockattr_t *);
int __once_begin(pthread_once_t *);
void __once_end(pthread_once_t *);
int pthread_mutex_lock(pthread_mutex_t *);
int pthread_mutex_trylock(pthread_mutex_t *);
int pthread_mutex_unlock(pthread_mutex_t *);
int pthread_mutex_destroy(pthread_mutex_t *);
int pthread_spin_lock(pthread_spinlock_t *);
int pthread_spin_trylock(pthread_spinlock_t *);
int pthread_spin_unlock(pthread_spinlock_t *);
int pthread_spin_destroy(pthread_spinlock_t *);
int pthread_rwlock_rdlock(pthread_rwlock_t *);
int pthread_rwlock_wrlock(pthread_rwlock_t *);
int pthread_rwlock_timedrdlock(pthread_rwlock_t *, const struct timespec *);
int pthread_rwlock_timedwrlock(pthread_rwlock_t *, const struct timespec *);
int pthread_rwlock_tryrdlock(pthread_rwlock_t *);
int pthread_rwlock_trywrlock(pthread_rwlock_t *);
int pthread_rwlock_unlock(pthread_rwlock_t *);
int pthread_rwlock_destroy(pthread_rwlock_t *);

//: conditions
typedef struct { long __state[6]; } pthread_cond_t;
typedef struct { long __state[4]; } pthread_barrier_t;
#define PTHREAD_COND_INITIALIZER {{0}}
#define PTHREAD_BARRIER_SERIAL_THREAD (-1)
int pthread_cond_init(pthread_cond_t *, const pthread_condattr_t *);
int pthread_cond_wait(pthread_cond_t *, pthread_mutex_t *);
int pthread_cond_timedwait(pthread_cond_t *, pthread_mutex_t *, const struct timespec *);
int pthread_barrier_init(pthread_barrier_t *, const pthread_barrierattr_t *, unsigned);
int pthread_cond_signal(pthread_cond_t *);
int pthread_cond_broadcast(pthread_cond_t *);
int pthread_cond_destroy(pthread_cond_t *);
int pthread_barrier_wait(pthread_barrier_t *);
int pthread_barrier_destroy(pthread_barrier_t *);

//: semaphore.h stddef.h
typedef struct { long __state[4]; } sem_t;
#define SEM_FAILED ((sem_t *) 0)
int sem_init(sem_t *, int, unsigned);
int sem_timedwait(sem_t *, const struct timespec *);
int sem_getvalue(sem_t *, int *);
sem_t *sem_open(const char *, int, ...);
int sem_unlink(const char *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_post(sem_t *);
int sem_destroy(sem_t *);
int sem_close(sem_t *);

//: threads.h time.h stddef.h
// C11's threads are pthreads under other names.
#define thread_local _Thread_local
#define ONCE_FLAG_INIT 0
#define TSS_DTOR_ITERATIONS 4
#define thrd_success 0
#define thrd_busy 1
#define thrd_error 2
#define thrd_nomem 3
#define thrd_timedout 4
#define mtx_plain 0
#define mtx_recursive 1
#define mtx_timed 2
typedef pthread_t thrd_t;
typedef pthread_mutex_t mtx_t;
typedef pthread_cond_t cnd_t;
typedef pthread_key_t tss_t;
typedef pthread_once_t once_flag;
typedef __typeof__(int (*)(void *)) thrd_start_t;
typedef __typeof__(void (*)(void *)) tss_dtor_t;
#define __thrd(call) ({ int __error = (call); __error == 0 ? 0 : __error == 16 ? 1 : __error == 110 ? 4 : 2; })
#define thrd_create(thread, start, argument) __thrd(pthread_create(thread, 0, (void *(*)(void *)) (start), argument))
extern int thrd_join(thrd_t, int *);
#define thrd_detach(thread) __thrd(pthread_detach(thread))
#define thrd_exit(result) pthread_exit((void *) (long) (result))
#define thrd_current pthread_self
#define thrd_equal pthread_equal
#define thrd_sleep nanosleep
#define thrd_yield sched_yield
#define mtx_init(mutex, type) __thrd(pthread_mutex_init(mutex, &(pthread_mutexattr_t) {{(type) & 1}}))
#define mtx_lock(mutex) __thrd(pthread_mutex_lock(mutex))
#define mtx_trylock(mutex) __thrd(pthread_mutex_trylock(mutex))
#define mtx_timedlock(mutex, ...) __thrd(pthread_mutex_timedlock(mutex, __VA_ARGS__))
#define mtx_unlock(mutex) __thrd(pthread_mutex_unlock(mutex))
#define mtx_destroy pthread_mutex_destroy
#define cnd_init(condition) __thrd(pthread_cond_init(condition, 0))
#define cnd_wait(condition, mutex) __thrd(pthread_cond_wait(condition, mutex))
#define cnd_timedwait(condition, mutex, ...) __thrd(pthread_cond_timedwait(condition, mutex, __VA_ARGS__))
#define cnd_signal pthread_cond_signal
#define cnd_broadcast pthread_cond_broadcast
#define cnd_destroy pthread_cond_destroy
#define tss_create(key, destructor) __thrd(pthread_key_create(key, destructor))
#define tss_set(key, value) __thrd(pthread_setspecific(key, value))
#define tss_get pthread_getspecific
#define tss_delete pthread_key_delete
#define call_once pthread_once

//: stdatomic.h stddef.h
typedef _Atomic _Bool atomic_bool;
typedef _Atomic char atomic_char;
typedef _Atomic signed char atomic_schar;
typedef _Atomic unsigned char atomic_uchar;
typedef _Atomic short atomic_short;
typedef _Atomic unsigned short atomic_ushort;
typedef _Atomic int atomic_int;
typedef _Atomic unsigned atomic_uint;
typedef _Atomic long atomic_long;
typedef _Atomic unsigned long atomic_ulong;
typedef _Atomic long long atomic_llong;
typedef _Atomic unsigned long long atomic_ullong;
typedef _Atomic size_t atomic_size_t;
typedef _Atomic long atomic_intptr_t;
typedef _Atomic unsigned long atomic_uintptr_t;
typedef _Atomic int_least8_t atomic_int_least8_t;
typedef _Atomic uint_least8_t atomic_uint_least8_t;
typedef _Atomic int_least16_t atomic_int_least16_t;
typedef _Atomic uint_least16_t atomic_uint_least16_t;
typedef _Atomic int_least32_t atomic_int_least32_t;
typedef _Atomic uint_least32_t atomic_uint_least32_t;
typedef _Atomic int_least64_t atomic_int_least64_t;
typedef _Atomic uint_least64_t atomic_uint_least64_t;
typedef _Atomic int_fast8_t atomic_int_fast8_t;
typedef _Atomic uint_fast8_t atomic_uint_fast8_t;
typedef _Atomic int_fast16_t atomic_int_fast16_t;
typedef _Atomic uint_fast16_t atomic_uint_fast16_t;
typedef _Atomic int_fast32_t atomic_int_fast32_t;
typedef _Atomic uint_fast32_t atomic_uint_fast32_t;
typedef _Atomic int_fast64_t atomic_int_fast64_t;
typedef _Atomic uint_fast64_t atomic_uint_fast64_t;
typedef _Atomic long atomic_intmax_t;
typedef _Atomic unsigned long atomic_uintmax_t;
typedef _Atomic long atomic_ptrdiff_t;
#define ATOMIC_BOOL_LOCK_FREE 2
#define ATOMIC_CHAR_LOCK_FREE 2
#define ATOMIC_SHORT_LOCK_FREE 2
#define ATOMIC_INT_LOCK_FREE 2
#define ATOMIC_LONG_LOCK_FREE 2
#define ATOMIC_LLONG_LOCK_FREE 2
#define ATOMIC_POINTER_LOCK_FREE 2
typedef int memory_order;
#define memory_order_relaxed 0
#define memory_order_consume 1
#define memory_order_acquire 2
#define memory_order_release 3
#define memory_order_acq_rel 4
#define memory_order_seq_cst 5
typedef struct { _Atomic _Bool set; } atomic_flag;
#define ATOMIC_FLAG_INIT {0}
#define ATOMIC_VAR_INIT(v) (v)
#define atomic_is_lock_free(p) 1
#define atomic_thread_fence(order) __builtin_fence(order)
#define atomic_signal_fence(order) ((void) 0)
#define atomic_init(p, v) __atomic_store_n(p, v, __ATOMIC_RELAXED)
#define atomic_load(p) __atomic_load_n(p, 5)
#define atomic_load_explicit(p, order) __atomic_load_n(p, order)
#define atomic_store(p, v) __atomic_store_n(p, v, 5)
#define atomic_store_explicit(p, v, order) __atomic_store_n(p, v, order)
#define atomic_exchange(p, v) __atomic_exchange_n(p, v, 5)
#define atomic_exchange_explicit(p, v, order) __atomic_exchange_n(p, v, order)
#define atomic_compare_exchange_strong(p, old, v) __atomic_compare_exchange_n(p, old, v, 0, 5, 5)
#define atomic_compare_exchange_strong_explicit(p, old, v, success, failure) __atomic_compare_exchange_n(p, old, v, 0, success, failure)
#define atomic_compare_exchange_weak(p, old, v) __atomic_compare_exchange_n(p, old, v, 1, 5, 5)
#define atomic_compare_exchange_weak_explicit(p, old, v, success, failure) __atomic_compare_exchange_n(p, old, v, 1, success, failure)
#define atomic_flag_test_and_set(p) __atomic_test_and_set(p, 5)
#define atomic_flag_test_and_set_explicit(p, order) __atomic_test_and_set(p, order)
#define atomic_flag_clear(p) __atomic_clear(p, 5)
#define atomic_flag_clear_explicit(p, order) __atomic_clear(p, order)
#define atomic_fetch_add(p, v) __sync_fetch_and_add(p, v)
#define atomic_fetch_add_explicit(p, v, order) __atomic_fetch_add(p, v, order)
#define atomic_fetch_sub(p, v) __sync_fetch_and_sub(p, v)
#define atomic_fetch_sub_explicit(p, v, order) __atomic_fetch_sub(p, v, order)
#define atomic_fetch_and(p, v) __sync_fetch_and_and(p, v)
#define atomic_fetch_and_explicit(p, v, order) __atomic_fetch_and(p, v, order)
#define atomic_fetch_or(p, v) __sync_fetch_and_or(p, v)
#define atomic_fetch_or_explicit(p, v, order) __atomic_fetch_or(p, v, order)
#define atomic_fetch_xor(p, v) __sync_fetch_and_xor(p, v)
#define atomic_fetch_xor_explicit(p, v, order) __atomic_fetch_xor(p, v, order)
