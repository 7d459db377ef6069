#include "input/schema/other_names.h"

#include "input/schema/phrases.h"

/* clang-format off */
#define COUNTER "id|no|nr|num|number|index|idx|#"
#define LABEL COUNTER "|label|name|tag|ref|mark"
#define NODE "node|nodes|joint|joints|point|nodal|jt"
#define FRAME "member|members|mem|frame|beam|bar"
#define ELEMENT "element|elements|elem|ele|el"
#define FIRST "start|starting|begin|beginning|from|first|near|initial|i|1|a"
#define SECOND "end|ending|finish|to|second|last|far|final|j|2|b"
#define COORDINATE "?coordinate|coordinates|coord|coords|coor|position|pos|location|loc|global|node|joint"
#define HOLD "fix|fixed|fixity|restraint|restrain|restrained|restr|rest|res|held|hold|support|constraint|constrained|bc|lock"
#define ALONG "?in|along|dir|direction|axis|global"
#define MOVEMENT "translation|trans|displacement|disp|dof|u|t|d"
#define TURN "rotation|rotational|rot|theta|phi|r"
#define INERTIA "inertia|moi"
#define OF_AREA "?moment|second|of|area|section|about|axis|i"
#define MODULUS "w|wel|sectionmodulus"
#define OF_MODULUS "?elastic|,"
#define HINGE "hinge|hinges|hinged|pin|pinned"
#define RELEASE "release|releases|released"
#define RIGID_ZONE "zone|zones|length|arm|offset|offsets"
#define OF_BED "modulus|coefficient|constant|stiffness|k|ks"
#define LINE_LOAD "udl|distributed|line|uniform"

typedef struct {
    fs_column_id column;
    const char *pattern; /* see fs_key_fits */
    fs_certainty certainty;
    fs_table_id only_in; /* FS_NO_TABLE: wherever the column is held */
} column_rule;

#define RULE(id, pattern) {FS_COL_##id, pattern, FS_BY_RULE, FS_NO_TABLE}
#define VAGUE(id, pattern) {FS_COL_##id, pattern, FS_BY_VAGUE_RULE, FS_NO_TABLE}
#define VAGUE_IN(table, id, pattern) {FS_COL_##id, pattern, FS_BY_VAGUE_RULE, FS_TABLE_##table}
/* The rules of one axis: its letter, its displacement's letter, and its number. */
#define AXIS(X, x, u, n) \
    RULE(X, x " " COORDINATE), \
    RULE(FIX_##X, HOLD " " x "|" u "|" u n " ?" MOVEMENT " " ALONG), \
    RULE(FIX_##X, MOVEMENT " " x " " ALONG), \
    RULE(FIX_##X, u "|u" n), \
    RULE(FIX_R##X, TURN " " x "|" n " ?about|" HOLD), \
    RULE(FIX_R##X, HOLD " moment|m " x), \
    VAGUE_IN(SUPPORTS, FIX_##X, x "|f" x " " ALONG), \
    VAGUE_IN(SUPPORTS, FIX_R##X, "m" x), \
    RULE(F##X, "force|load " x "|f" x "|p" x " ?point|nodal|applied " ALONG), \
    RULE(M##X, "moment|couple " x "|m" x " ?about|applied|axis"), \
    RULE(Q##X, LINE_LOAD " " x " ?load|start|1 " ALONG), \
    RULE(Q##X, "q" x "|w" x " ?load|start|1|i|a|" LINE_LOAD), \
    RULE(Q##X##2, LINE_LOAD " " x " end|2 ?load " ALONG), \
    RULE(Q##X##2, "q" x "|w" x " end|2|j|b ?load|" LINE_LOAD)

/* The first that fits counts. */
static const column_rule column_rules[] = {
    RULE(NODE_ID, NODE " ?" LABEL), VAGUE(NODE_ID, LABEL),
    RULE(SUPPORTED_NODE, NODE " ?on|at|supported|" LABEL), RULE(SUPPORTED_NODE, "location"),
    VAGUE(SUPPORTED_NODE, LABEL),
    AXIS(X, "x", "u", "1"), AXIS(Y, "y", "v", "2"), AXIS(Z, "z", "w", "3"),
    RULE(X, "xorr"),
    RULE(SUPPORT, "support|supports|restraint|restraints|constraint|constraints|boundary|bc|bcs|fixity "
                  "?type|kind|condition|conditions"),
    VAGUE(SUPPORT, "type|kind|condition"),
    RULE(FIX_R, TURN " ?" HOLD), RULE(FIX_R, HOLD "|r moment|m"), VAGUE_IN(SUPPORTS, FIX_R, "moment|m"),

    RULE(MEMBER_ID, FRAME "|" ELEMENT " ?" LABEL), VAGUE(MEMBER_ID, LABEL),
    RULE(START, FIRST " end|n|" NODE " ?" LABEL), RULE(START, "start|begin ?" LABEL),
    RULE(END, SECOND " end|n|" NODE " ?" LABEL), RULE(END, "end|finish ?" LABEL),
    RULE(MEMBER_TYPE, "type|kind " FRAME "|" ELEMENT),
    RULE(MATERIAL_ID, "material|mat ?" LABEL), VAGUE(MATERIAL_ID, LABEL "|grade"),
    RULE(SECTION_ID, "section|sect|sec|profile|property|prop ?cross|" LABEL), VAGUE(SECTION_ID, LABEL "|designation"),
    RULE(MATERIAL, "material|mat ?type|" LABEL),
    RULE(SECTION, "section|sect|sec|profile|property|prop ?cross|" LABEL),

    RULE(E, "modulus|module|mod e|young|youngs|elastic|elasticity ?of|e"), RULE(E, "young|youngs|elasticity ?e"),
    RULE(G, "modulus|module|mod g|shear|rigidity ?of|g"),
    RULE(NU, "poisson|poissons ?ratio|coefficient|nu|v"), VAGUE_IN(MATERIALS, NU, "v"),
    RULE(ALPHA, "expansion|cte ?thermal|linear|coefficient|coeff|coef|of|alpha"),
    RULE(ALPHA, "thermal coefficient|coeff|coef ?alpha"),
    RULE(UNIT_WEIGHT, "weight unit|specific|volumetric|density ?gamma"),
    RULE(DENSITY, "density ?mass|rho"),
    RULE(A, "area|ax|ag ?cross|section|sectional|sec|gross|of|a"),
    RULE(I, INERTIA " " OF_AREA), RULE(I, "second|2nd moment ?of|area|i"),
    RULE(IX, INERTIA "|second x|xx " OF_AREA),
    RULE(IY, INERTIA "|second y|yy " OF_AREA),
    RULE(IZ, INERTIA "|second z|zz " OF_AREA),
    RULE(I_MAJOR, INERTIA "|second|i major|strong|33 " OF_AREA),
    RULE(I_MINOR, INERTIA "|second|i minor|weak|22 " OF_AREA),
    RULE(J, "torsion|torsional constant|const|inertia ?moment|of|j|it"),
    RULE(WIDTH, "width|breadth ?section|flange|b"), VAGUE(WIDTH, "bf"),
    RULE(DEPTH, "depth|height ?section|total|overall|h|d"), VAGUE(DEPTH, "d"),
    VAGUE_IN(SECTIONS, SHAPE, "type ?section"),
    RULE(MODULUS_MAJOR, MODULUS " major|strong|33 " OF_MODULUS), RULE(MODULUS_MINOR, MODULUS " minor|weak|22 " OF_MODULUS),
    RULE(MODULUS_WX, MODULUS " x|xx " OF_MODULUS), RULE(MODULUS_WY, MODULUS " y|yy " OF_MODULUS),
    RULE(MODULUS_WZ, MODULUS " z|zz " OF_MODULUS), RULE(MODULUS_W, "section modulus elastic"),
    VAGUE(MODULUS_WX, "sx|sxx"), VAGUE(MODULUS_WY, "sy|syy"),
    RULE(STRENGTH, "yield ?strength|stress|fy"), RULE(STRENGTH, "fy|fyk strength|stress"),
    RULE(ROLL, "roll angle"),
    RULE(EI, "bending|flexural stiffness|rigidity ?ei"), RULE(EA, "axial stiffness|rigidity ?ea"),
    RULE(EA, "ae"), RULE(GJ, "torsion|torsional stiffness|rigidity ?gj"),
    RULE(RIGID_START, "rigid|offset start|i ?at|rigid|end|" RIGID_ZONE),
    RULE(RIGID_END, "rigid|offset end|j ?at|rigid|end|" RIGID_ZONE),
    RULE(EY, "eccentricity|ecc y|ey ?local"), RULE(EZ, "eccentricity|ecc z|ez ?local"),
    RULE(FOUNDATION, "foundation|winkler|bedding|bed ?elastic|winkler|soil|" OF_BED),
    RULE(FOUNDATION, "subgrade ?of|reaction|" OF_BED),

    RULE(HINGED_MEMBER, FRAME "|" ELEMENT " ?" LABEL), VAGUE(HINGED_MEMBER, LABEL),
    RULE(HINGE, HINGE "|" RELEASE " ?moment|type|location|position"),
    RULE(HINGE_START, HINGE " " FIRST " ?at|node|end"), RULE(HINGE_END, HINGE " " SECOND " ?at|node|end"),
    RULE(RELEASE_START, RELEASE " " FIRST " ?at|node|end|moment"),
    RULE(RELEASE_END, RELEASE " " SECOND " ?at|node|end|moment"),
    VAGUE_IN(HINGES, HINGE_START, "start"), VAGUE_IN(HINGES, HINGE_END, "end"),
    VAGUE_IN(HINGES, HINGE_START, "i end"), VAGUE_IN(HINGES, HINGE_END, "j end"),
    VAGUE_IN(HINGES, HINGE, "at|location|position|where|side|ends"),

    RULE(SPRING_ID, "spring ?" LABEL), VAGUE(SPRING_ID, LABEL),
    RULE(SPRING_START, FIRST " " NODE " ?" LABEL), RULE(SPRING_END, SECOND " " NODE " ?" LABEL),
    RULE(ELEMENT_ID, ELEMENT " ?" LABEL), VAGUE(ELEMENT_ID, LABEL),
    RULE(ELEMENT_TYPE, "type " ELEMENT),

    RULE(MASTER, "master|primary|independent|retained|leader ?" NODE "|" LABEL),
    RULE(LINKED_NODE, "slave|slaves|dependent|secondary|constrained|linked|follower ?" NODE "|" LABEL),
    RULE(LINKED_NODE, NODE " ?" LABEL),
    RULE(LINK_TYPE, "type|kind|dof|dofs|direction|directions ?link|constraint|linked|of"),

    RULE(CASE, "case|lc|loadpattern ?load|loading|" LABEL),
    RULE(NODE, NODE " ?loaded|at|" LABEL),
    RULE(MEMBER, FRAME " ?loaded|on|" LABEL),
    RULE(ELEMENT, ELEMENT " ?loaded|on|" LABEL),
    RULE(M, "moment|couple ?applied|nodal|m"),
    RULE(AT, "position|pos|location|loc|distance|dist ?load|from|start|along|member|i|a"),
    VAGUE_IN(LOADS, AT, "a|x"),
    VAGUE_IN(LOADS, FROM, "start|begin ?position|pos|location|distance|at|x"),
    VAGUE_IN(LOADS, TO, "end|finish ?position|pos|location|distance|at|x"),
    VAGUE_IN(LOADS, FROM, "x1"), VAGUE_IN(LOADS, TO, "x2"),
    RULE(Q, "q|udl ?load|down|downward|start|1"), RULE(Q, "uniform|distributed|line load ?uniformly|q|w"),
    RULE(Q, "w1"), RULE(Q2, "q|udl|w end|2"),
    RULE(DT, "temperature|temp change|rise|load ?uniform"), RULE(DT, "delta t|temperature|temp"),
    RULE(AXES, "system|axes|axis coordinate|coord|load"),
    RULE(PANEL, "panel|corner|corners ?panel|corner|corners|node|nodes|joints"),
    RULE(SPAN, "span|spans|spanning ?direction|dir|axis|along"),
    RULE(SELF_WEIGHT, "self|own weight ?factor|multiplier"),

    RULE(CASE_ID, "case|cases|lc ?load|loading|" LABEL),
    RULE(PATTERN, "pattern|patterns|patterned ?load|loading|live"),
    RULE(ACTION, "action|actions ?type|kind|of"), VAGUE(ACTION, "type|kind|nature|category ?load|case|of"),
    RULE(PSI0, "psi0 ?combination|factor"), RULE(EXCLUSIVE, "exclusive|exclusion ?mutually|group"),

    RULE(FORMULA, "formula|formulas|formulae|expression|definition|equation|terms|vzorec|wzor ?load|combination"),
    RULE(SET, "set|sets ?combination|" LABEL),
    RULE(COMBINATION, "combination|combo|comb ?load|" LABEL),
    RULE(TERM_CASE, "case|lc|loadpattern ?load|loading|" LABEL),
    RULE(FACTOR, "factor|multiplier ?load|scale|partial"),
};

#define LIST "?data|table|list|input|definition|definitions"

static const struct {
    fs_table_id table;
    const char *pattern;
} table_rules[] = {
    {FS_TABLE_SETTINGS, "setting|settings " LIST},
    {FS_TABLE_NODES, NODE "|points ?coordinates|coords " LIST},
    {FS_TABLE_NODES, "coordinates|coords " LIST},
    {FS_TABLE_SUPPORTS, "support|supports|restraint|restraints|constraints|bc|bcs ?conditions|" NODE " " LIST},
    {FS_TABLE_SUPPORTS, "boundary|boundaries ?condition|conditions " LIST},
    {FS_TABLE_MATERIALS, "material|materials ?properties " LIST},
    {FS_TABLE_SECTIONS, "section|sections|profiles|properties ?cross|frame|properties " LIST},
    {FS_TABLE_MEMBERS, FRAME "|" ELEMENT "|frames|beams|bars|columns|braces|connectivity "
                       "?frame|beam|truss|connectivity " LIST},
    {FS_TABLE_HINGES, "hinge|hinges|release|releases ?end|moment|" FRAME "|" ELEMENT " " LIST},
    {FS_TABLE_SPRINGS, "spring|springs " LIST},
    {FS_TABLE_LINKS, "link|links|diaphragm|diaphragms ?rigid|floor|" NODE " " LIST},
    {FS_TABLE_LINKS, "rigid bodies|floors " LIST}, {FS_TABLE_LINKS, "master slave|slaves " LIST},
    /* Named for a kind of load, and not for a case, as "Wind loads" is. "Member forces" are results. */
    {FS_TABLE_LOADS, "load|loads|loading|loadings ?" NODE "|" FRAME "|" ELEMENT "|line|linear|span|concentrated|"
                     "distributed|uniform|uniformly|trapezoidal|thermal|temperature|applied|external " LIST},
    {FS_TABLE_LOADS, "force|forces|moments ?" NODE "|concentrated|applied|external " LIST},
    {FS_TABLE_LOADS, "udl|udls|settlement|settlements ?support|member|load|loads " LIST},
    {FS_TABLE_LOADS, "displacements prescribed|imposed|support " LIST},
    {FS_TABLE_COMBINATIONS, "combination|combinations|combo|combos ?load " LIST},
};
/* clang-format on */

fs_column_id fs_column_by_rule(fs_table_id table, const fs_key *key, fs_certainty *certainty)
{
    for (const column_rule *rule = column_rules; rule < column_rules + FS_COUNT(column_rules); rule++) {
        bool applies =
            rule->only_in == FS_NO_TABLE ? fs_schema_holds(table, rule->column) : rule->only_in == table;
        if (applies && fs_key_fits(key, rule->pattern)) {
            *certainty = rule->certainty;
            return rule->column;
        }
    }
    return FS_NO_COLUMN;
}

fs_table_id fs_table_by_rule(const char *name)
{
    fs_key key = fs_key_of(name);
    for (int i = 0; i < FS_COUNT(table_rules); i++)
        if (fs_key_fits(&key, table_rules[i].pattern))
            return table_rules[i].table;
    return FS_NO_TABLE;
}

bool fs_is_row_counter(const fs_key *key)
{
    return fs_key_fits(key, COUNTER " ?row|item|load|support|hinge|s|sr|sl");
}
