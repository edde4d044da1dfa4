/* Most numbers in a file have one or two limbs above and below, and malloc
 * would cost more than their arithmetic. GMP tells the size of what it frees,
 * so such cells need no header. Each thread keeps a list of free ones. Threads
 * trade whole lists through a depot, so one that only frees hoards nothing. */
#include "support/limbs.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "support/memory.h"

enum { CELLS_PER_LIST = 1024 };

struct limb_cell {
    struct limb_cell *next;
    struct limb_cell *next_list; /* in the depot */
};

/* A thread that fills its list sets it aside, and only the one before goes to
 * the depot. So making and freeing in turn takes no lock. */
static _Thread_local struct {
    struct limb_cell *free, *aside;
    size_t count; /* at least that of `free` */
    bool known;   /* the thread's end will empty it */
} own;

static struct limb_cell *depot;
static pthread_mutex_t depot_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t thread_end;

static void deposit(struct limb_cell *list)
{
    if (list == NULL)
        return;
    pthread_mutex_lock(&depot_lock);
    list->next_list = depot;
    depot = list;
    pthread_mutex_unlock(&depot_lock);
}

static void deposit_all(void *unused)
{
    (void)unused;
    deposit(own.free);
    deposit(own.aside);
    memset(&own, 0, sizeof own);
}

static void watch_thread(void)
{
    own.known = pthread_setspecific(thread_end, &own) == 0;
}

static struct limb_cell *withdraw(void)
{
    pthread_mutex_lock(&depot_lock);
    struct limb_cell *list = depot;
    if (list != NULL)
        depot = list->next_list;
    pthread_mutex_unlock(&depot_lock);
    if (list != NULL)
        return list;
    list = or_out_of_memory(malloc(CELLS_PER_LIST * sizeof *list));
    for (size_t k = 1; k <= CELLS_PER_LIST; k++)
        list[k - 1].next = k < CELLS_PER_LIST ? list + k : NULL;
    return list;
}

static void refill(void)
{
    if (!own.known)
        watch_thread();
    own.free = own.aside != NULL ? own.aside : withdraw();
    own.aside = NULL;
    own.count = CELLS_PER_LIST;
}

static void set_aside(void)
{
    deposit(own.aside);
    own.aside = own.free;
    own.free = NULL;
    own.count = 0;
}

/* A sanitizer must see each block. */
static bool is_cell(size_t size)
{
#if defined __SANITIZE_ADDRESS__
    (void)size;
    return false;
#else
    return size <= sizeof(struct limb_cell);
#endif
}

static void *take(size_t size)
{
    if (!is_cell(size))
        return or_out_of_memory(malloc(size));
    if (own.free == NULL)
        refill();
    struct limb_cell *const cell = own.free;
    own.free = cell->next;
    own.count--;
    return cell;
}

static void give_back(void *block, size_t size)
{
    if (!is_cell(size)) {
        free(block);
        return;
    }
    if (!own.known)
        watch_thread();
    if (own.count == CELLS_PER_LIST)
        set_aside();
    struct limb_cell *const cell = block;
    cell->next = own.free;
    own.free = cell;
    own.count++;
}

static void *resize(void *block, size_t old_size, size_t size)
{
    if (is_cell(old_size) == is_cell(size))
        return is_cell(size) ? block : or_out_of_memory(realloc(block, size));
    void *const moved = take(size);
    memcpy(moved, block, old_size < size ? old_size : size);
    give_back(block, old_size);
    return moved;
}

void take_over_gmp_memory(void)
{
    if (pthread_key_create(&thread_end, deposit_all) != 0)
        out_of_memory();
    mp_set_memory_functions(take, resize, give_back);
}
