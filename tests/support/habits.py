"""A seeded frame typed as the manual has it, and the same frame typed with other people's habits."""
import math
import random

UNITS = {"x": "m", "y": "m", "z": "m", "E": "kN/m2", "G": "kN/m2", "A": "m2", "I": "m4", "Iy": "m4",
         "Iz": "m4", "J": "m4", "density": "t/m3", "Fx": "kN", "Fy": "kN", "Fz": "kN", "at": "m", "to": "m"}
OTHER_UNITS = {"m": ("mm", 1e3), "kN/m2": ("GPa", 1e-6), "m2": ("cm2", 1e4), "m4": ("cm4", 1e8),
               "t/m3": ("kg/m3", 1e3), "kN": ("N", 1e3)}

HEADINGS = {
    "Nodes": {"id": ["Node No.", "Joint Number", "Index", "#", "NodeID", "Point", "joint_label"],
              **{axis: [f"{axis.upper()}-Coordinate", f"{axis}_coord", f"Coord {axis}", f"Global {axis}"]
                 for axis in "xyz"},
              "support": ["Support type", "BC", "Boundary Condition"]},
    "Members": {"id": ["Element ID", "Member No", "Frame", "Beam #", "elem"],
                "start": ["Start Joint", "JointI", "node_start", "First node", "i-node", "Ni", "End 1"],
                "end": ["End Joint", "JointJ", "node_end", "Second node", "j-node", "Nj", "End 2"],
                "section": ["Section ID", "Cross-section", "Property"],
                "material": ["Material name", "MatID"]},
    "Materials": {"id": ["Material ID", "Material No."], "G": ["G modulus", "Modulus of rigidity"],
                  "E": ["Elastic Modulus", "Modulus of Elasticity", "E-modulus", "Young's modulus (E)"],
                  "density": ["Mass density"]},
    "Sections": {"id": ["Section name", "Prop ID"], "A": ["Cross-sectional area", "Area (A)"],
                 "I": ["Moment of Inertia", "Second moment of area"], "J": ["Torsion constant"]},
    "Supports": {"node": ["Node No.", "Joint ID"]},
    "Hinges": {"member": ["Member ID", "Element No."]},
    "Loads": {"case": ["Load pattern", "Case name"], "node": ["Node Number", "Joint No"],
              "member": ["Member No.", "Beam ID"], "Fx": ["Force X", "X load"], "q": ["UDL"],
              "at": ["Distance from start", "Location"]},
}
SHEETS = {"Nodes": ["Joints", "Node coordinates", "NODE DATA"], "Members": ["Frames", "Beams", "Elements"],
          "Supports": ["Restraints", "Boundary conditions"], "Hinges": ["Releases", "Member releases"],
          "Materials": ["Material properties"], "Sections": ["Section properties"],
          "Loads": ["Loading", "Applied loads"]}


def clean_frame(seed, space):
    """Pitched bays in kN and m. In space they lie in the x-z plane, and are pushed out of it."""
    rng = random.Random(f"{seed} {space}")
    vertical, up = {"xz": ("z", -1), "xy": ("y", 1), "xyz": ("z", 1)}[space]
    bays, span, height = rng.randint(2, 3), rng.choice([5, 6, 7.3]), rng.choice([3, 4.2])
    nodes, members = [], []

    def node(name, x, level, support=None):
        nodes.append(
            {"id": name, **dict.fromkeys(space, 0), "x": x, vertical: up * level, "support": support})

    def member(name, start, end, section, hinge=None):
        members.append({"id": name, "start": start, "end": end, "material": "steel", "section": section,
                        "hinge": hinge})

    for i in range(bays + 1):
        node(f"f{i}", i * span, 0, "fixed" if i != 1 else rng.choice(["fixed", "pinned"]))
        node(f"t{i}", i * span, height + i % 2 * 1.3)
        member(f"C{i}", f"f{i}", f"t{i}", "post")
    for i in range(bays):
        member(f"R{i}", f"t{i}", f"t{i + 1}", "girder", ["start", "end", None][(i + seed) % 3])
    member("D", "f0", "t1", "post", "both")
    rafter, down = math.hypot(span, 1.3), -up
    loads = [{"case": "G", "g" + vertical: 9.81 * down},
             *({"case": "G", "member": f"R{i}", "q" + vertical: 4.5 * down} for i in range(bays)),
             {"case": "Q", "member": "R0", "F" + vertical: 12 * down, "at": rafter / 4},
             {"case": "Q", "member": "R1", "q" + vertical: 2 * down, "to": rafter},
             {"case": 1, "node": "t0", "Fx": rng.randint(3, 9), "Fy": 2 if space == "xyz" else None},
             {"case": 1, "member": "C0", "qx": 1.5}]
    sections = [{"id": name, "A": area} | ({"I": major} if space != "xyz" else
                                           {"Iy": major, "Iz": major / 5, "J": major / 50})
                for name, area, major in [("post", 0.0091, 1.1e-4), ("girder", 0.0054, 8.4e-5)]]
    model = {"Settings": [{"setting": "force", "value": "kN"}, {"setting": "length", "value": "m"}],
             "Nodes": nodes, "Members": members, "Sections": sections, "Loads": loads,
             "Materials": [{"id": "steel", "E": 2.1e8, "G": 8.1e7, "density": 7.85}],
             "Combinations": [{"combination": name, "case": case, "factor": factor}
                              for name, factors in [("ULS", [1.35, 1.5, 0.9]), ("SLS", [1, 1, 0])]
                              for case, factor in zip(["G", "Q", 1], factors) if factor]}
    return {name: [{key: value for key, value in row.items() if value is not None} for row in rows]
            for name, rows in model.items()}


class Typist:
    """Retypes a clean frame. Each habit is taken up by chance."""

    def __init__(self, model, space, seed):
        self.tables = {name: [dict(row) for row in rows] for name, rows in model.items()}
        self.space, self.random = space, random.Random(seed)
        self.vertical, self.down = {"xz": ("z", 1), "xy": ("y", -1), "xyz": ("z", -1)}[space]
        self.kinds = {}  # of the further tables

    def chance(self, share=0.5):
        return self.random.random() < share

    def supports_apart(self):
        self.tables["Supports"] = [{"node": row["id"], "support": row.pop("support")}
                                   for row in self.tables["Nodes"] if "support" in row]

    def supports_as_flags(self):
        turns = {"xz": "y", "xy": "z", "xyz": "xyz"}[self.space]
        along, about = self.random.choice([("u{}", "r{}"), ("T{}", "R{}"), ("fix {}", "fix r{}"),
                                           ("Restraint D{}", "Restraint R{}")])
        yes, no = self.random.choice([(1, 0), ("yes", "no"), ("x", None), (True, False), ("fixed", "free")])
        for row in self.tables.get("Supports", self.tables["Nodes"]):
            support = row.pop("support", None)
            row |= {along.format(axis): yes if support else no for axis in self.space}
            row |= {about.format(axis): yes if support == "fixed" else no for axis in turns}

    def truss_by_type(self):
        frame, truss = self.random.choice([("frame", "truss"), ("Beam", "Bar")])
        for row in self.tables["Members"]:
            row["type"] = truss if row.get("hinge") == "both" and row.pop("hinge") else frame

    def hinges_apart(self):
        self.tables["Hinges"] = [{"member": row["id"], "hinge": row.pop("hinge")}
                                 for row in self.tables["Members"] if "hinge" in row]

    def hinges_as_flags(self):
        names = self.random.choice([("hinge start", "hinge end"), ("PinI", "PinJ"),
                                    ("Release i", "Release j")])
        for row in self.tables.get("Hinges", self.tables["Members"]):
            hinge = row.pop("hinge", None)
            row |= {
                name: "yes" if hinge in (end, "both") else "no"
                for name, end in zip(names, ["start", "end"])
            }

    def steel_table(self):
        major, minor = self.random.choice([("I major", "I minor"), ("Ix", "Iy"), ("Ixx", "Iyy")])
        for row in self.tables["Sections"]:
            strong = row.pop("I", None) or row.pop("Iy")
            weak = row.pop("Iz", strong / 7)
            row |= {"h": 0.3, "b": 0.15, major: strong, minor: weak}

    def weight_by_name(self):
        for row in self.tables["Loads"]:
            if row.pop("g" + self.vertical, None):
                row["self weight"] = 1
        if self.chance():
            self.tables["Materials"][0]["unit weight"] = self.tables["Materials"][0].pop("density") * 9.81

    def loads_on_lists(self):
        rafters = [row for row in self.tables["Loads"] if row["case"] == "G" and "member" in row]
        self.tables["Loads"] = [row for row in self.tables["Loads"] if row not in rafters[1:]]
        rafters[0]["member"] = self.random.choice([", ", " ", ";"]).join(row["member"] for row in rafters)

    def downward_q(self):
        for row in self.tables["Loads"]:
            if "q" + self.vertical in row:
                row["q"] = row.pop("q" + self.vertical) * self.down

    def rough_positions(self):
        for row in self.tables["Loads"]:
            if "at" in row:
                row["at"] = "25%"
            if "to" in row:
                rounded = round(row["to"], 2) if round(row["to"], 2) > row["to"] else "100%"
                row["to"] = rounded

    def loads_beside_their_targets(self):
        for load in [row for row in self.tables["Loads"] if row["case"] == 1]:
            self.tables["Loads"].remove(load)
            table, name = ("Nodes", load.pop("node")) if "node" in load else ("Members", load.pop("member"))
            next(row for row in self.tables[table] if row["id"] == name).update(load)

    def loads_by_kind(self):
        on_members = [row for row in self.tables["Loads"] if "member" in row]
        self.tables["Loads"] = [row for row in self.tables["Loads"] if row not in on_members]
        name = self.random.choice(["Member loads", "Line loads", "UDL", "Wind"])
        self.tables[name], self.kinds[name] = on_members, "Loads"
        if name == "Wind":
            self.tables["Settings"].append({"setting": "sheets", "value": "Wind"})

    def matrix_of_factors(self):
        matrix = {}
        for term in self.tables["Combinations"]:
            matrix.setdefault(term["combination"], {"combination": term["combination"]})
            matrix[term["combination"]][term["case"]] = term["factor"]
        self.tables["Combinations"] = list(matrix.values())

    def numbered_in_advance(self):
        for name in ("Nodes", "Members"):
            self.tables[name] += [{"id": f"spare{i}"} for i in range(3)]

    HABITS = [supports_apart, supports_as_flags, truss_by_type, hinges_apart, hinges_as_flags, steel_table,
              weight_by_name, loads_on_lists, downward_q, rough_positions, loads_beside_their_targets,
              loads_by_kind, matrix_of_factors, numbered_in_advance]

    def lines(self, name, rows):
        """The table as lists of cells, under other headings and with its units somewhere."""
        keys = list(dict.fromkeys(key for row in rows for key in row))
        others = HEADINGS.get(self.kinds.get(name, name), {})
        header = [self.random.choice(others[key]) if key in others and self.chance() else key for key in keys]
        cells = [[row.get(key) for key in keys] for row in rows]
        place = self.random.choice(["nowhere", "heading", "above", "below"])
        if place == "nowhere" or name == "Combinations" or not any(key in UNITS for key in keys):
            return [header] + cells
        units = [UNITS.get(key) for key in keys]
        for i, key in enumerate(keys):
            if units[i] and key != "to" and self.chance():
                units[i], scale = OTHER_UNITS[units[i]]
                for row in cells:
                    row[i] = row[i] * scale if isinstance(row[i], (int, float)) else row[i]
        if place == "heading":
            return [[f"{text} [{unit}]" if unit else text for text, unit in zip(header, units)]] + cells
        blank = self.random.choice(["Text", "-", None])
        units = [unit or (blank if key in ("id", "case") else None) for key, unit in zip(keys, units)]
        return ([units, header] if place == "above" else [header, units]) + cells

    def on_one_sheet(self, sheets):
        titled = self.chance(0.7) or "Wind" in sheets
        blocks = [[[self.kinds.get(name, name).upper()]] * titled + lines for name, lines in sheets.items()]
        if self.chance():
            gap = [[]] * self.random.randint(not titled, 2)
            return [line for block in blocks for line in block + gap]
        widths = [max(map(len, block)) + 1 for block in blocks]
        return [[cell for block, width in zip(blocks, widths)
                 for cell in ((block[i] if i < len(block) else []) + [None] * width)[:width]]
                for i in range(max(map(len, blocks)))]

    def workbook(self):
        for habit in self.HABITS:
            if self.chance():
                habit(self)
        one_sheet = self.chance(0.35)
        if one_sheet:
            self.tables["Settings"] = self.tables["Settings"][:2]
        sheets = {name: self.lines(name, rows) for name, rows in self.tables.items()}
        if one_sheet:
            return {"Sheet1": self.on_one_sheet(sheets)}
        return {self.random.choice(SHEETS[name]) if name in SHEETS and self.chance() else name:
                [["Hall 3, frame B"], ["Member", "Name", "Checked"], []] * self.chance(0.3) + lines
                for name, lines in sheets.items()}


def retyped(seed, space):
    return Typist(clean_frame(seed, space), space, seed).workbook()
