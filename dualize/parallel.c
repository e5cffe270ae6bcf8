// Works on the files of a command line in several threads. Every thread takes the next file, works
// on it, and then reports whatever has become next in line. The calling thread is one of them, so
// the work gets done even if no other can be started.
#include "parallel.h"

#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_THREADS = 64, STACK_BYTES = 16 * 1024 * 1024 };

typedef struct {
    DualizeTheory *theory;
    DualizeStatus status;
    bool is_done;
} Slot;

typedef struct {
    const Arguments *arguments;
    Task task;
    pthread_mutex_t lock; // of all that follows
    Slot *slots;
    size_t taken;
    size_t done;
    size_t reported;
    DualizeStatus status;
} Queue;

static void report_in_order(Queue *queue) {
    const size_t count = queue->arguments->operand_count;
    for (; queue->reported < count && queue->slots[queue->reported].is_done; queue->reported++) {
        const Slot *slot = &queue->slots[queue->reported];
        progress_clear();
        const DualizeStatus status =
            queue->task.report(slot->theory, queue->arguments, queue->reported, slot->status);
        queue->status = worse(queue->status, status);
        dualize_free(slot->theory);
    }
    progress_show("files", queue->done, count);
}

static void *serve(void *argument) {
    Queue *queue = argument;
    pthread_mutex_lock(&queue->lock);
    while (queue->taken < queue->arguments->operand_count) {
        const size_t index = queue->taken++;
        pthread_mutex_unlock(&queue->lock);
        Slot slot = {.theory = dualize_new(), .status = DUALIZE_OUT_OF_MEMORY, .is_done = true};
        if (slot.theory != NULL && queue->arguments->operand_count == 1)
            progress_watch(slot.theory);
        if (slot.theory != NULL)
            slot.status = queue->task.work(slot.theory, queue->arguments, index);
        pthread_mutex_lock(&queue->lock);
        queue->slots[index] = slot;
        queue->done++;
        report_in_order(queue);
    }
    pthread_mutex_unlock(&queue->lock);
    return NULL;
}

static size_t start_threads(Queue *queue, pthread_t *threads) {
    size_t wanted = queue->arguments->operand_count;
    pthread_attr_t attributes;
    if (wanted < 2 || pthread_attr_init(&attributes) != 0)
        return 0;
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    if (processors > 0 && (size_t)processors < wanted)
        wanted = (size_t)processors;
    size_t count = 0;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (count + 1 < wanted && count < MAX_THREADS &&
           pthread_create(&threads[count], &attributes, serve, queue) == 0)
        count++;
    pthread_attr_destroy(&attributes);
    return count;
}

DualizeStatus for_each_operand(const Arguments *arguments, Task task) {
    Queue queue = {.arguments = arguments,
                   .task = task,
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .slots = calloc(arguments->operand_count, sizeof(Slot))};
    if (queue.slots == NULL)
        return out_of_memory();
    progress_show("files", 0, arguments->operand_count);
    pthread_t threads[MAX_THREADS];
    const size_t count = start_threads(&queue, threads);
    serve(&queue);
    for (size_t i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
    free(queue.slots);
    return queue.status;
}
