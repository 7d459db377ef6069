#include "model/catalogue/materials.h"

#include "base/memory.h"

#define MPA 1e6
#define KSI (4448.2216152605 / (0.0254 * 0.0254))
#define PCF (0.45359237 / (0.3048 * 0.3048 * 0.3048))

/* clang-format off */
/* The greatest thickness of each band, in mm. */
static const double bands[FS_THICKNESS_BANDS] = {40, 80, 100, 150, 200, 250};

#define ISOTROPIC(name, kind, E, nu, alpha, density) name, kind, E, (E) / (2 * (1 + (nu))), alpha, density, nu
#define IN(unit, a, b, c, d, e, f) {(a) * (unit), (b) * (unit), (c) * (unit), (d) * (unit), (e) * (unit), (f) * (unit)}

#define EN_STEEL(name, ...) {ISOTROPIC(name, FS_EN_STEEL, 210000 * MPA, 0.3, 12e-6, 7850), IN(MPA, __VA_ARGS__), 0}
#define ASTM_STEEL(name, if_round, ...) \
    {ISOTROPIC(name, FS_ASTM_STEEL, 29000 * KSI, 0.3, 6.5e-6 * 1.8, 490 * PCF), IN(KSI, __VA_ARGS__), (if_round) * KSI}
#define CONCRETE(name, Ecm) {ISOTROPIC(name, FS_CONCRETE, (Ecm) * MPA, 0.2, 10e-6, 2500), {0}, 0}
#define TIMBER(name, E, G, density) {name, FS_TIMBER, (E) * MPA, (G) * MPA, 5e-6, density, 0, {0}, 0}

static const fs_listed_material materials[] = {
    /* fy in MPa for each band: up to 80 mm by EN 1993-1-1 table 3.1, and beyond that by EN 10025. */
    EN_STEEL("S235", 235, 215, 215, 195, 185, 175),
    EN_STEEL("S275", 275, 255, 235, 225, 215, 205),
    EN_STEEL("S355", 355, 335, 315, 295, 285, 275),
    EN_STEEL("S420", 420, 390, 360, 340,   0,   0),
    EN_STEEL("S450", 440, 410, 380, 380,   0,   0),
    EN_STEEL("S460", 460, 430, 400, 380,   0,   0),

    /* Fy in ksi: of a round section where that is less, and then for each band. */
    ASTM_STEEL("A36",      0, 36, 36, 36, 36, 36, 32),
    ASTM_STEEL("A992",     0, 50, 50, 50, 50,  0,  0),
    ASTM_STEEL("A572-50",  0, 50, 50, 50, 50,  0,  0),
    ASTM_STEEL("A500 B",  42, 46,  0,  0,  0,  0,  0),
    ASTM_STEEL("A500 C",  46, 50,  0,  0,  0,  0,  0),
    ASTM_STEEL("A53 B",    0, 35,  0,  0,  0,  0,  0),
    ASTM_STEEL("A1085",    0, 50,  0,  0,  0,  0,  0),

    /* Ecm in MPa, by EN 1992-1-1 table 3.1. The density is that of reinforced concrete. */
    CONCRETE("C12/15",  27000),
    CONCRETE("C16/20",  29000),
    CONCRETE("C20/25",  30000),
    CONCRETE("C25/30",  31000),
    CONCRETE("C28/35",  32000),
    CONCRETE("C30/37",  33000),
    CONCRETE("C32/40",  33000),
    CONCRETE("C35/45",  34000),
    CONCRETE("C40/50",  35000),
    CONCRETE("C45/55",  36000),
    CONCRETE("C50/60",  37000),
    CONCRETE("C55/67",  38000),
    CONCRETE("C60/75",  39000),
    CONCRETE("C70/85",  41000),
    CONCRETE("C80/95",  42000),
    CONCRETE("C90/105", 44000),

    /* E0,mean and Gmean in MPa, and the mean density: softwood by EN 338:2016. */
    TIMBER("C14",  7000,  440, 350),
    TIMBER("C16",  8000,  500, 370),
    TIMBER("C18",  9000,  560, 380),
    TIMBER("C20",  9500,  590, 400),
    TIMBER("C22", 10000,  630, 410),
    TIMBER("C24", 11000,  690, 420),
    TIMBER("C27", 11500,  720, 430),
    TIMBER("C30", 12000,  750, 460),
    TIMBER("C35", 13000,  810, 470),
    TIMBER("C40", 14000,  880, 480),
    TIMBER("C45", 15000,  940, 490),
    TIMBER("C50", 16000, 1000, 520),

    /* The same of glulam, by EN 14080:2013. */
    TIMBER("GL20h",  8400, 650, 370),
    TIMBER("GL22h", 10500, 650, 410),
    TIMBER("GL24h", 11500, 650, 420),
    TIMBER("GL26h", 12100, 650, 445),
    TIMBER("GL28h", 12600, 650, 460),
    TIMBER("GL30h", 13600, 650, 480),
    TIMBER("GL32h", 14200, 650, 490),
    TIMBER("GL20c", 10400, 650, 390),
    TIMBER("GL22c", 10400, 650, 390),
    TIMBER("GL24c", 11000, 650, 400),
    TIMBER("GL26c", 12000, 650, 420),
    TIMBER("GL28c", 12500, 650, 420),
    TIMBER("GL30c", 13000, 650, 430),
    TIMBER("GL32c", 13500, 650, 440),
};
/* clang-format on */

int fs_listed_material_count(void)
{
    return FS_COUNT(materials);
}

const fs_listed_material *fs_listed_material_at(int index)
{
    return &materials[index];
}

double fs_yield_strength(const fs_listed_material *material, double thickness, bool is_round)
{
    for (int band = 0; band < FS_THICKNESS_BANDS; band++) {
        if (1000 * thickness > bands[band] * (1 + 1e-9))
            continue;
        double fy = material->fy[band];
        return is_round && fy > 0 && material->fy_if_round > 0 ? material->fy_if_round : fy;
    }
    return 0;
}
