#include "formats/xlsx/write/book.h"

void writer_fail(xlsx_writer *writer, fs_status status)
{
    if (writer->status == FS_OK)
        writer->status = status;
}

void writer_fail_in_output(xlsx_writer *writer, int error)
{
    if (writer->status == FS_OK)
        writer->status = output_failure(writer->output.path, error, writer->output.log);
}

void writer_fail_in_temporary_folder(xlsx_writer *writer, int error)
{
    if (writer->status == FS_OK)
        writer->status = temporary_failure(error, writer->output.log);
}

void writer_expect(xlsx_writer *writer, lxw_error error)
{
    if (error != LXW_NO_ERROR)
        writer_fail(writer, FS_NO_MEMORY);
}
