#include "run/outcome.h"

#include "formats/common/words.h"
#include "formats/csv/csv_output.h"
#include "formats/xlsx/write/writer.h"
#include "run/messages.h"
#include "run/paths.h"

#include <string.h>

static const char *status_in_words(const cli_job *job, fs_status status)
{
    static const char *const failures[] = {[FS_BAD_INPUT] = "bad input",
                                           [FS_UNSTABLE] = "unstable",
                                           [FS_OVERFLOW] = "bad input",
                                           [FS_CANNOT_WRITE] = "not written",
                                           [FS_NO_MEMORY] = "no memory"};
    if (status != FS_OK)
        return failures[status];
    return job->differs ? "differences" : job->core.log.total[FS_WARNING] ? "warnings" : "ok";
}

void record_outcome(cli_outcome *outcome, const cli_job *job, fs_status status)
{
    *outcome = (cli_outcome){.file = job->input, .status = status_in_words(job, status)};
    outcome->exit = status == FS_OK && job->differs ? CLI_DIFFERENCES : exit_for(status);
    if (outcome->exit != CLI_DIFFERENCES)
        chief_message(&job->core.log, status, outcome->message, sizeof outcome->message);
    if (status != FS_OK)
        return;
    if (!job->has_governing) {
        if (!outcome->message[0])
            fs_append(outcome->message, sizeof outcome->message, "%.*s", (int)strcspn(job->said, "\n"),
                      job->said);
        return;
    }
    const fs_model *model = job->core.model;
    for (int i = 0; i < FS_GOVERNING_VALUES; i++) {
        const fs_governing *found = &job->core.governing.overall[i];
        cli_amount *amount = &outcome->governing[i];
        *amount = (cli_amount){found->label, fs_shown(model, found->measure, found->value), ""};
        fs_append(amount->unit, sizeof amount->unit, "%s", fs_unit_name(model, found->measure));
    }
    outcome->units = fs_all_units(model);
}

/* NULL if no model has such a value. */
static const char *label_of(const cli_outcome *outcomes, int count, int kind)
{
    for (int i = 0; i < count; i++)
        if (outcomes[i].governing[kind].label)
            return outcomes[i].governing[kind].label;
    return NULL;
}

/* A terminal has room for these. */
static const struct {
    fs_governing_kind kind;
    const char *heading;
} shown[] = {
    {FS_LARGEST_DISPLACEMENT, "displacement"}, {FS_LARGEST_MOMENT, "moment"},
    {FS_LARGEST_REACTION, "reaction"},         {FS_LARGEST_MISES, "von Mises"},
    {FS_LOWEST_BUCKLING_FACTOR, "buckling"},   {FS_LOWEST_FREQUENCY, "frequency"},
};

enum { FIRST_AMOUNT = 2, MESSAGE = FIRST_AMOUNT + FS_COUNT(shown), LINE_CELLS };

typedef struct {
    const char *cells[LINE_CELLS];
    char amounts[FS_COUNT(shown)][80];
} line;

/* Without an outcome, the header. */
static void fill_line(line *out, const cli_outcome *outcome)
{
    out->cells[0] = outcome ? outcome->file : "file";
    out->cells[1] = outcome ? outcome->status : "status";
    out->cells[MESSAGE] = outcome ? outcome->message : "message";
    for (int i = 0; i < FS_COUNT(shown); i++) {
        const cli_amount *amount = outcome ? &outcome->governing[shown[i].kind] : NULL;
        out->amounts[i][0] = '\0';
        if (amount && amount->label)
            fs_append(out->amounts[i], sizeof out->amounts[i], "%s%s%s", brief_number(amount->value).text,
                      amount->unit[0] ? " " : "", amount->unit);
        out->cells[FIRST_AMOUNT + i] = outcome ? out->amounts[i] : shown[i].heading;
    }
}

/* A column without a width is left out. */
static void print_line(FILE *stream, const line *in, const int widths[LINE_CELLS])
{
    for (int i = 0, owed = 0; i < LINE_CELLS; i++) {
        if (widths[i] == 0)
            continue;
        int spare = widths[i] - text_width(in->cells[i]);
        bool to_the_right = i >= FIRST_AMOUNT && i < MESSAGE;
        owed += to_the_right ? spare : 0;
        if (in->cells[i][0]) {
            fprintf(stream, "%*s", owed, "");
            print_plainly(stream, in->cells[i], strlen(in->cells[i]));
            owed = 0;
        }
        owed += 2 + (to_the_right ? 0 : spare);
    }
    putc('\n', stream);
}

static void print_totals(FILE *stream, const cli_outcome *outcomes, int count)
{
    struct {
        const char *status;
        int count;
    } totals[16] = {{0}};
    for (int i = 0; i < count; i++) {
        int t = 0;
        while (totals[t].status && strcmp(totals[t].status, outcomes[i].status) != 0)
            t++;
        totals[t].status = outcomes[i].status;
        totals[t].count++;
    }
    fprintf(stream, "%d model%s", count, count == 1 ? "" : "s");
    for (int t = 0; totals[t].status; t++)
        fprintf(stream, "%s %d %s", t ? "," : ":", totals[t].count, totals[t].status);
    putc('\n', stream);
}

void print_outcomes(FILE *stream, const cli_outcome *outcomes, int count)
{
    int widths[LINE_CELLS] = {0};
    line header, row;
    fill_line(&header, NULL);
    for (int i = 0; i < count; i++) {
        fill_line(&row, &outcomes[i]);
        for (int c = 0; c < LINE_CELLS; c++) {
            int width = text_width(row.cells[c]), least = width ? text_width(header.cells[c]) : 0;
            width = width > least ? width : least;
            widths[c] = width > widths[c] ? width : widths[c];
        }
    }
    print_line(stream, &header, widths);
    for (int i = 0; i < count; i++) {
        fill_line(&row, &outcomes[i]);
        print_line(stream, &row, widths);
    }
    print_totals(stream, outcomes, count);
}

static fs_heading heading(const char *name, fs_measure measure)
{
    fs_heading out = {.name = name, .measure = measure};
    fs_append(out.text, sizeof out.text, "%s", name);
    return out;
}

static fs_value text_or_empty(const char *text)
{
    return text[0] ? fs_text(text) : fs_empty();
}

static fs_status send_outcomes(fs_sink sink, const cli_outcome *outcomes, int count)
{
    fs_heading headings[FS_MAX_COLUMNS] = {heading("file", FS_LABEL), heading("status", FS_LABEL)};
    int kinds[FS_GOVERNING_VALUES], kind_count = 0;
    for (int kind = 0; kind <= FS_LOWEST_FREQUENCY; kind++) { /* the ratios mean little across sets */
        const char *label = label_of(outcomes, count, kind);
        if (label) {
            headings[FIRST_AMOUNT + kind_count] = heading(label, FS_MIXED);
            kinds[kind_count++] = kind;
        }
    }
    int units = FIRST_AMOUNT + kind_count, message = units + 1;
    headings[units] = heading("units", FS_LABEL);
    headings[message] = heading("message", FS_LABEL);
    fs_status status = sink.header(sink.context, headings, message + 1);

    for (const cli_outcome *outcome = outcomes; outcome < outcomes + count && status == FS_OK; outcome++) {
        fs_value values[FS_MAX_COLUMNS] = {fs_text(outcome->file), fs_text(outcome->status)};
        for (int i = 0; i < kind_count; i++)
            if (outcome->governing[kinds[i]].label)
                values[FIRST_AMOUNT + i] = fs_number(outcome->governing[kinds[i]].value);
        values[units] = text_or_empty(outcome->units.text);
        values[message] = text_or_empty(outcome->message);
        status = sink.row(sink.context, values, message + 1);
    }
    return status;
}

fs_status write_outcomes(const char *path, const cli_outcome *outcomes, int count, fs_log *log)
{
    if (ends_with(path, ".csv")) {
        output_file output;
        fs_status status = output_open(&output, path, OUTPUT_REPLACE, log);
        return status == FS_OK
                   ? output_close(&output, send_outcomes(csv_file_sink(output.stream), outcomes, count))
                   : status;
    }
    xlsx_writer *writer;
    fs_status status = writer_open(&writer, path, OUTPUT_REPLACE, log);
    if (status != FS_OK)
        return status;
    status = send_outcomes(writer_begin_table(writer, "Batch"), outcomes, count);
    writer_end_table(writer);
    return writer_close(writer, status);
}
