// Random changes to every kind of list in sys/queue.h.
// expect: output
#include <stdio.h>
#include <stdlib.h>
#include <sys/queue.h>
struct node {
    int id, in;
    SLIST_ENTRY(node) s;
    LIST_ENTRY(node) l;
    STAILQ_ENTRY(node) st;
    SIMPLEQ_ENTRY(node) si;
    TAILQ_ENTRY(node) t;
    CIRCLEQ_ENTRY(node) c;
} nodes[6];
SLIST_HEAD(, node) s = SLIST_HEAD_INITIALIZER(s);
LIST_HEAD(, node) l = LIST_HEAD_INITIALIZER(l);
STAILQ_HEAD(stail, node) st = STAILQ_HEAD_INITIALIZER(st);
SIMPLEQ_HEAD(, node) si = SIMPLEQ_HEAD_INITIALIZER(si);
TAILQ_HEAD(tail, node) t = TAILQ_HEAD_INITIALIZER(t);
CIRCLEQ_HEAD(, node) c = CIRCLEQ_HEAD_INITIALIZER(c);
#define SHOW(loop) loop printf("%d", n->id); putchar('|')
static void show(void) {
    struct node *n;
    SHOW(SLIST_FOREACH(n, &s, s)); SHOW(LIST_FOREACH(n, &l, l)); SHOW(STAILQ_FOREACH(n, &st, st));
    SHOW(SIMPLEQ_FOREACH(n, &si, si)); SHOW(TAILQ_FOREACH(n, &t, t)); SHOW(TAILQ_FOREACH_REVERSE(n, &t, tail, t));
    SHOW(CIRCLEQ_FOREACH(n, &c, c)); SHOW(CIRCLEQ_FOREACH_REVERSE(n, &c, c));
    printf("%d%d%d%d\n", SLIST_EMPTY(&s), LIST_EMPTY(&l), TAILQ_EMPTY(&t), CIRCLEQ_EMPTY(&c));
}
int main(void) {
    show();
    for (int i = 0; i < 60; i++) {
        srand(i / 2 + 1);
        if (i % 2) rand();
        struct node *n = &nodes[rand() % 6];
        struct node *old = &nodes[rand() % 6];
        int way = rand() % (old->in ? 4 : 2);
        n->id = n - nodes;
        if (n->in) {
            SLIST_REMOVE(&s, n, node, s); LIST_REMOVE(n, l); STAILQ_REMOVE(&st, n, node, st);
            SIMPLEQ_REMOVE(&si, n, node, si); TAILQ_REMOVE(&t, n, t); CIRCLEQ_REMOVE(&c, n, c);
        } else if (way == 0) {
            SLIST_INSERT_HEAD(&s, n, s); LIST_INSERT_HEAD(&l, n, l); STAILQ_INSERT_HEAD(&st, n, st);
            SIMPLEQ_INSERT_HEAD(&si, n, si); TAILQ_INSERT_HEAD(&t, n, t); CIRCLEQ_INSERT_HEAD(&c, n, c);
        } else if (way == 1) {
            SLIST_INSERT_HEAD(&s, n, s); LIST_INSERT_HEAD(&l, n, l); STAILQ_INSERT_TAIL(&st, n, st);
            SIMPLEQ_INSERT_TAIL(&si, n, si); TAILQ_INSERT_TAIL(&t, n, t); CIRCLEQ_INSERT_TAIL(&c, n, c);
        } else if (way == 2) {
            SLIST_INSERT_AFTER(old, n, s); LIST_INSERT_AFTER(old, n, l); STAILQ_INSERT_AFTER(&st, old, n, st);
            SIMPLEQ_INSERT_AFTER(&si, old, n, si); TAILQ_INSERT_AFTER(&t, old, n, t); CIRCLEQ_INSERT_AFTER(&c, old, n, c);
        } else {
            SLIST_INSERT_AFTER(old, n, s); LIST_INSERT_BEFORE(old, n, l); STAILQ_INSERT_TAIL(&st, n, st);
            SIMPLEQ_INSERT_TAIL(&si, n, si); TAILQ_INSERT_BEFORE(old, n, t); CIRCLEQ_INSERT_BEFORE(&c, old, n, c);
        }
        n->in = !n->in;
        show();
    }
    struct tail other;
    struct stail another;
    TAILQ_INIT(&other); STAILQ_INIT(&another);
    TAILQ_CONCAT(&other, &t, t); STAILQ_CONCAT(&another, &st);
    show();
    TAILQ_CONCAT(&t, &other, t); STAILQ_CONCAT(&st, &another);
    printf("%d %d\n", CIRCLEQ_LOOP_NEXT(&c, CIRCLEQ_LAST(&c), c)->id, CIRCLEQ_LOOP_PREV(&c, CIRCLEQ_FIRST(&c), c)->id);
    SLIST_REMOVE_HEAD(&s, s); STAILQ_REMOVE_HEAD(&st, st); SIMPLEQ_REMOVE_HEAD(&si, si);
    show();
    SLIST_INIT(&s); LIST_INIT(&l); SIMPLEQ_INIT(&si); CIRCLEQ_INIT(&c);
    show();
}
