/* The syntax of IGES 5.3: lines of 80 columns, whose last 8 give a section and a number. */
#include "data/files/iges.h"

enum {
    CARD_WIDTH = 80,
    TAG_WIDTH = 8
};

static const char letters[] = "SGDPT";

void pf_iges_clear(pf_iges *iges)
{
    for (slong i = 0; i < IGES_SECTIONS; i++)
        flint_free(iges->sections[i].cards);
    flint_free(iges->entities);
}

pf_status pf_iges_read_field(slong *res, const char *columns, int width, const char *what)
{
    char field[TAG_WIDTH + 1];
    snprintf(field, sizeof field, "%.*s", width, columns);
    const char *text = pf_trim(field);
    return pf_read_count(res, *text ? text : "0", what);
}

static pf_status add_card(pf_iges *iges, const char *text, slong length)
{
    const char *tag = text + FLINT_MAX(length - TAG_WIDTH, 0);
    const char *letter = length >= TAG_WIDTH ? strchr(letters, *tag) : NULL;
    slong number = 0;
    if (length == CARD_WIDTH && iges->sections[IGES_START].count == 0 && strchr("BC", *tag))
        return pf_fail("this is %s IGES; only the fixed ASCII form is read",
                       *tag == 'B' ? "binary" : "compressed");
    if (!letter || pf_iges_read_field(&number, tag + 1, TAG_WIDTH - 1, ""))
        return pf_fail("this line is cut short, or is not IGES: it must end with a section's "
                       "letter in column 73, and a number");
    slong kind = letter - letters;
    pf_iges_section *section = iges->sections + kind;
    for (slong later = kind + 1; later < IGES_SECTIONS; later++)
        if (iges->sections[later].count > 0)
            return pf_fail("section %c must come before section %c", *tag, letters[later]);
    if (number != section->count + 1)
        return pf_fail("expected line %ld of section %c, but this is line %ld", section->count + 1,
                       *tag, number);
    if (length != CARD_WIDTH && (kind == IGES_DIRECTORY || kind == IGES_DATA))
        return pf_fail("this line has %ld columns, not 80", length);
    section->cards =
        pf_grow(section->cards, section->count, &section->capacity, sizeof(pf_iges_card));
    pf_iges_card *card = section->cards + section->count++;
    card->line = iges->reader->line;
    memset(card->columns, ' ', sizeof card->columns);
    memcpy(card->columns, text, FLINT_MIN((size_t)(tag - text), sizeof card->columns));
    return PF_OK;
}

/* Makes each column one byte. Some writers count characters. In a file that was converted from an
   East Asian code page, a wide character still stands for its two bytes. */
static slong narrow(char *line)
{
    slong length = (slong)strlen(line);
    while (length > 0 && strchr(" \t", line[length - 1]))
        length--;
    slong wide = 0;
    for (slong i = 0; i < length; i++)
        wide += (unsigned char)line[i] >= 0xE0;
    bool doubled = wide > 0 && (pf_utf8_length(line, length) + wide) % CARD_WIDTH == 0;
    slong kept = 0;
    for (slong i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)line[i];
        if ((byte & 0xC0) != 0x80)
            line[kept++] = byte < 0x80 ? line[i] : '?';
        if (doubled && byte >= 0xE0 && i + 1 < length) {
            line[kept++] = '?';
            i++;
        }
    }
    return kept;
}

static pf_status read_cards(pf_iges *iges)
{
    const pf_iges_section *terminate = iges->sections + IGES_TERMINATE;
    for (char *line = pf_reader_line(iges->reader); line; line = pf_reader_line(iges->reader)) {
        slong length = narrow(line);
        slong width = length > 2 * CARD_WIDTH ? CARD_WIDTH : length; /* a file without line ends */
        for (slong at = 0; at < length; at += width)
            if (terminate->count > 0 ? pf_fail("the file goes on after its Terminate line")
                                     : add_card(iges, line + at, FLINT_MIN(width, length - at)))
                return PF_FAILED;
    }
    if (terminate->count == 0)
        return pf_fail("the file is cut short: it has no Terminate line");
    iges->reader->line = terminate->cards->line;
    for (slong kind = IGES_DIRECTORY; kind <= IGES_DATA; kind++) {
        slong declared = 0;
        if (pf_iges_read_field(&declared, terminate->cards->columns + 8 * kind + 1, 7,
                               "a count of lines"))
            return PF_FAILED;
        if (declared != iges->sections[kind].count)
            return pf_fail("section %c should have %ld lines, but has %ld", letters[kind], declared,
                           iges->sections[kind].count);
    }
    return PF_OK;
}

/* Our own output is in millimetres, so only another unit needs a word. */
static void note_units(const pf_iges_list *list, pf_reader *reader)
{
    enum {
        SCALE = 12,
        UNIT = 13,
        UNIT_NAME = 14
    };
    static const char *const units[] = {"",     "inches",  "MM",          "",
                                        "feet", "miles",   "metres",      "kilometres",
                                        "mils", "microns", "centimetres", "microinches"};
    LOCAL_NUM(scale);
    slong flag = 1;
    /* A string whose count is wrong shifts all that follows it. */
    if (list->count <= UNIT_NAME || strpbrk(list->items[UNIT_NAME].text, ".0123456789") ||
        (*list->items[SCALE].text && !pf_is_decimal(list->items[SCALE].text)) ||
        (*list->items[UNIT].text && pf_read_count(&flag, list->items[UNIT].text, ""))) {
        pf_reader_note(reader, reader->line, "could not find the unit in the Global section");
        return;
    }
    const char *unit =
        flag < COUNT_OF(units) && *units[flag] ? units[flag] : list->items[UNIT_NAME].text;
    if (strcmp(unit, "MM") != 0)
        pf_reader_note(reader, list->items[UNIT].line, "lengths are in %s, and were not converted",
                       pf_excerpt(unit));
    if (!pf_read_decimal(scale, list->items[SCALE].text) && !pf_num_is_one(scale))
        pf_reader_note(reader, list->items[SCALE].line,
                       "the model's scale is %s, and was not applied", pf_show(scale));
}

/* The first two parameters name the delimiters, or are empty for the usual ones. */
static pf_status read_global(pf_iges *iges)
{
    LOCAL_IGES_LIST(list);
    const pf_iges_section *global = iges->sections + IGES_GLOBAL;
    if (global->count == 0)
        return pf_fail("the file has no Global section");
    iges->reader->line = global->cards->line;
    pf_iges_join_cards(&list.text, global->cards, global->count, sizeof global->cards->columns);
    const char *at = list.text.data;
    for (int i = 0; i < 2; i++) {
        at += strspn(at, " ");
        bool named = strncmp(at, "1H", 2) == 0 && at[2];
        iges->delimiters[i] = named ? at[2] : ",;"[i];
        at += named ? 3 : 0;
        at += strspn(at, " ");
        if (*at != iges->delimiters[0] && (i == 0 || *at != iges->delimiters[1]))
            return pf_fail("the Global section must start with its delimiters, as in 1H,,1H;,");
        at++;
    }
    pf_iges_split_list(&list, iges, global->cards, sizeof global->cards->columns);
    note_units(&list, iges->reader);
    return PF_OK;
}

static pf_status read_entry(pf_iges_entity *res, const pf_iges_card *cards, pf_reader *reader)
{
    const char *first = cards[0].columns;
    const char *second = cards[1].columns;
    slong again = 0;
    reader->line = res->line = cards->line;
    res->dependent = first[67] == '1' || first[67] == '3';
    res->parametric = first[69] == '5';
    if (pf_iges_read_field(&res->type, first, 8, "an entity's type"))
        return PF_FAILED;
    if (res->type == 0) /* a null entity, whose other fields mean nothing */
        return PF_OK;
    if (pf_iges_read_field(&res->first_card, first + 8, 8, "the pointer to the parameters") ||
        pf_iges_read_field(&res->matrix, first + 48, 8, "the pointer to the matrix"))
        return PF_FAILED;
    reader->line = cards[1].line;
    if (pf_iges_read_field(&again, second, 8, "an entity's type") ||
        pf_iges_read_field(&res->card_count, second + 24, 8, "the count of lines"))
        return PF_FAILED;
    if (again != res->type)
        return pf_fail("this entry gives the types %ld and %ld", res->type, again);
    return res->type == 124 && pf_iges_read_field(&res->form, second + 32, 8, "the form");
}

pf_status pf_iges_open(pf_iges *iges)
{
    const pf_iges_section *directory = iges->sections + IGES_DIRECTORY;
    if (read_cards(iges) || read_global(iges))
        return PF_FAILED;
    if (directory->count % 2 != 0)
        return pf_fail("this entry lacks its second line") &&
               pf_reader_blame(iges->reader, directory->cards[directory->count - 1].line);
    iges->count = directory->count / 2;
    iges->entities = pf_alloc(iges->count, sizeof *iges->entities);
    for (slong i = 0; i < iges->count; i++)
        if (read_entry(iges->entities + i, directory->cards + 2 * i, iges->reader))
            return PF_FAILED;
    return PF_OK;
}
