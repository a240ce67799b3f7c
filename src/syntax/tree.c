/* Syntax trees. Their memory comes in blocks that are released together. */
#include "config.h"

#include <stdint.h>
#include <sys/mman.h>

#include "syntax/tree.h"

struct pf_node_block {
    struct pf_node_block *previous;
    size_t used;
    size_t size;
    char bytes[];
};

/* A long list of points makes a large tree, and faulting its pages in one by one would take as long
   as parsing it. */
static void use_large_pages(char *bytes, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t page = 2 << 20;
    size_t skipped = -(uintptr_t)bytes % page;
    if (size >= skipped + page)
        madvise(bytes + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
#else
    (void)bytes;
    (void)size;
#endif
}

void *pf_tree_alloc(pf_tree *tree, size_t size)
{
    enum {
        FIRST_BLOCK = 512,
        LARGEST_BLOCK = 1 << 24
    };
    struct pf_node_block *block = tree->blocks;
    size = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
    if (!block || block->used + size > block->size) {
        size_t room = block ? FLINT_MIN(2 * block->size, LARGEST_BLOCK) : FIRST_BLOCK;
        room = FLINT_MAX(room, size);
        block = flint_calloc(1, sizeof *block + room);
        use_large_pages(block->bytes, room);
        block->previous = tree->blocks;
        block->size = room;
        tree->blocks = block;
    }
    block->used += size;
    return block->bytes + block->used - size;
}

void pf_tree_clear(pf_tree *tree)
{
    while (tree->blocks) {
        struct pf_node_block *previous = tree->blocks->previous;
        flint_free(tree->blocks);
        tree->blocks = previous;
    }
    tree->first = NULL;
}

pf_node *pf_node_tail(const pf_node *node)
{
    while (!node->enclosed && (node->kind == NODE_SUM || node->kind == NODE_PRODUCT ||
                               node->kind == NODE_NEGATE || node->kind == NODE_POWER))
        for (node = node->first; node->next;)
            node = node->next;
    return (pf_node *)node;
}
