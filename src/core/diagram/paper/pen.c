#include "diagram/paper/pen.h"

enum {
    INK = 0x1A1A1A,
    GREY = 0x666666,
    WHITE = 0xFFFFFF,
    BLUE = 0x1B5FAA,
    RED = 0xC0392B,
    GREEN = 0x1E7B45,
    PURPLE = 0x8A4FB0,
};

#define LINE(name, colour, width) name, colour, colour, width, .opacity = 1
#define AREA(name, colour) LINE(name, colour, 0.3), .medium = FS_FILLS
#define ISOLINE(name, colour) LINE(name, colour, 1.25), .medium = FS_LINES_ONLY

static const fs_pen_style styles[FS_PENS] = {
    [FS_PEN_BODY] = {AREA("body", 0xE8EDF2)},
    [FS_PEN_WARM_BODY] = {AREA("warm-body", 0xF6D5C8)},
    [FS_PEN_PANEL] = {"panel", 0xDE958D, RED, 0.5, .opacity = 0.08},
    [FS_PEN_BAND] = {AREA("band-0", 0x3F55A8)},
    {AREA("band-1", 0x3F88C5)},
    {AREA("band-2", 0x5DB7CE)},
    {AREA("band-3", 0x86D0B0)},
    {AREA("band-4", 0xBCE29A)},
    {AREA("band-5", 0xF0EE8C)},
    {AREA("band-6", 0xFBCB6B)},
    {AREA("band-7", 0xF59B50)},
    {AREA("band-8", 0xE4603C)},
    {AREA("band-9", 0xB52332)},
    [FS_PEN_MESH] = {LINE("mesh", 0x7D8790, 0.25)},
    [FS_PEN_ISOLINE] = {ISOLINE("isoline-1", 0x2F3E99)},
    {ISOLINE("isoline-2", 0x2B7BD0)},
    {ISOLINE("isoline-3", 0x1FB0C4)},
    {ISOLINE("isoline-4", 0x22A060)},
    {ISOLINE("isoline-5", 0x93BC25)},
    {ISOLINE("isoline-6", 0xE3BC12)},
    {ISOLINE("isoline-7", 0xF28A1E)},
    {ISOLINE("isoline-8", 0xE2402A)},
    {ISOLINE("isoline-9", 0x96123A)},
    [FS_PEN_UNDEFORMED] = {LINE("undeformed", 0x9A9A9A, 0.75)},
    [FS_PEN_GUIDE] = {LINE("guide", GREY, 0.5)},
    [FS_PEN_BED] = {LINE("bed", GREY, 0.5)},
    [FS_PEN_LINK_OUTLINE] = {"link-outline", PURPLE, PURPLE, 0.75, .opacity = 0.07},
    [FS_PEN_POSITIVE_HATCH] = {LINE("positive-hatch", 0x7FA7D4, 0.5)},
    [FS_PEN_NEGATIVE_HATCH] = {LINE("negative-hatch", 0xDE958D, 0.5)},
    [FS_PEN_POSITIVE] = {"positive", BLUE, BLUE, 1, .opacity = 0.12},
    [FS_PEN_NEGATIVE] = {"negative", RED, RED, 1, .opacity = 0.12},
    [FS_PEN_OUTLINE] = {LINE("outline", INK, 0.75)},
    [FS_PEN_SUPPORT] = {LINE("support", INK, 0.75)},
    [FS_PEN_LET_GO] = {LINE("let-go", 0xB4B4B4, 0.75)},
    [FS_PEN_SLACK] = {LINE("slack", GREY, 0.75), .dashed = true},
    [FS_PEN_EQUAL_LINK] = {LINE("equal-link", PURPLE, 0.75), .dashed = true},
    [FS_PEN_RIGID] = {LINE("rigid", 0x8C8C8C, 4.5)},
    [FS_PEN_MEMBER] = {LINE("member", INK, 1.5)},
    [FS_PEN_SHAPE] = {LINE("shape", BLUE, 1.5)},
    [FS_PEN_RIGID_SHAPE] = {LINE("rigid-shape", BLUE, 3.5)},
    [FS_PEN_RIGID_LINK] = {LINE("rigid-link", PURPLE, 3)},
    [FS_PEN_LINK] = {LINE("link", PURPLE, 1)},
    [FS_PEN_AXIS] = {LINE("axis-x", RED, 0.75)},
    {LINE("axis-y", GREEN, 0.75)},
    {LINE("axis-z", BLUE, 0.75)},
    [FS_PEN_LOAD] = {LINE("load", RED, 0.75)},
    [FS_PEN_REACTION] = {LINE("reaction", GREEN, 1)},
    [FS_PEN_LINKED_NODE] = {LINE("linked-node", PURPLE, 0.5), .dot = 5},
    [FS_PEN_NODE] = {LINE("node", INK, 0.5), .dot = 2.8},
    [FS_PEN_HINGE] = {"hinge", INK, WHITE, 0.75, 1, .dot = 5},
    [FS_PEN_CAPTION] = {LINE("caption", GREY, 0.5)},
};

const fs_pen_style *fs_pen_style_of(fs_pen pen)
{
    return &styles[pen];
}
