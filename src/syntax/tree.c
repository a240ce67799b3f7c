/* Syntax trees. Their memory comes in blocks that are released together. */
#include "syntax/tree.h"

struct pf_node_block {
    struct pf_node_block *previous;
    size_t used;
    size_t size;
    char bytes[];
};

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
