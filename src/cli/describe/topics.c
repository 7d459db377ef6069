#include "describe/describe.h"

const cli_topic cli_topics[] = {
    {"Messages",
     {"Errors and warnings go to standard error as `file: Sheet!C7: what is wrong, and what to do`; a "
      "warning "
      "has `warning:` after the cell. A bad model is refused with all the faults that could be found.",
      "On success a command says on standard output what it found and where it wrote. On a terminal `solve` "
      "adds "
      "the governing values and shows a progress bar."}},
    {"Result workbooks",
     {"The input sheets come first, with every cell at its own address, so a result workbook is itself a "
      "model. "
      "Its cells hold values: the formulas, formats and other sheets of the original are not copied.",
      "Numbers are stored exactly and shown to about six digits. A table longer than a sheet's 1,048,576 "
      "rows "
      "continues on sheets such as `Internal forces 2`."}},
    {"CSV",
     {"`--print` writes UTF-8 with commas, decimal points and numbers that read back exactly, whatever the "
      "locale. "
      "A table that the model does not have comes as its header alone.",
      "A text that a spreadsheet would run as a formula, such as the id `=1+1`, is written with an "
      "apostrophe "
      "before it. Negative numbers and ids such as `-z` are written as they are."}},
    {"Batches",
     {"Several models, or a folder, make a batch. A folder stands for the workbooks and CSV models directly "
      "in it. "
      "Lock files (`~$*`) and earlier results (`*.results.xlsx`, `*.checked.xlsx`) are skipped, also where "
      "the "
      "shell has listed them.",
      "A bad model does not stop the others. Models that would share an output are refused, each of them. "
      "The "
      "batch ends with a table of each file's status, governing values and first message, and exits with its "
      "highest status.",
      "With `--print` the tables of all models are joined, in the order given. The header is repeated only "
      "where "
      "it changes. `--update` compares the times of files, not the options with which a result was made."}},
    {"Safety of files",
     {"An input is never overwritten, under any name or link. An output is written beside its place and then "
      "renamed, so a full disk, Ctrl-C or a kill leaves the earlier file whole.",
      "On a file system without nameless temporary files, such as NFS, `kill -9` may leave a hidden "
      "`.framesheet-*.part`, which can be deleted."}},
    {"Environment",
     {"`TMPDIR` holds large sheets while a workbook is written: allow about 50 bytes a cell. Default: "
      "`/tmp`.",
      "`SOURCE_DATE_EPOCH` fixes a workbook's date of creation, so that the same model gives the same "
      "bytes."}},
};

const int cli_topic_count = FS_COUNT(cli_topics);

const char *const cli_examples[] = {
    "framesheet new frame",
    "framesheet solve frame.xlsx",
    "framesheet solve frame.xlsx --print end-forces",
    "framesheet solve frame.xlsx --tables summary,reactions -o short.results.xlsx",
    "framesheet solve . -o results --summary results/batch.csv",
    NULL,
};
