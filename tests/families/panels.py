"""The example family, cut down to a few rows, and one of its products written out by hand."""

from tests.workshop import REPOSITORY, changed, plain_yaml

MODEL = "declarations/precast/wall-panels.yaml"
TABLE = "declarations/precast/wall-panels.csv"
HEAD = "name,number,plant,thickness [mm],strength,steel [kg/m3]"
ROWS = (
    "thin,N-1,stenby,120,C30/37,45",
    "middle,N-2,grusby,200,C30/37,35",
    "thick,N-3,stenby,250,C45/55,45",
)
_MIXES = {"C30/37": (320, 165), "C45/55": (400, 155)}
_PLANTS = {"stenby": ("Stenby", "SE", 14, 120), "grusby": ("Grusby", "DK", 17, 60)}


def family(workshop, changes=None, rows=ROWS, head=HEAD):
    workshop.example("wall-panels", changes)
    return table(workshop, rows, head)


def table(workshop, rows, head=HEAD):
    return workshop.write(TABLE, "\n".join((head, *rows, "")))


def member(name):
    return f"declarations/precast/wall-panels/{name}.yaml"


def by_hand(row):
    """The source that an author without families would type, worked out in plain numbers."""
    name, number, plant, thickness, strength, steel = row.split(",")
    (cement, water), (town, country, power, haul) = _MIXES[strength], _PLANTS[plant]
    volume = int(thickness) / 1000
    bars = int(steel) * volume
    concrete = volume - bars / 7850
    masses = [concrete * (2380 - cement - water), concrete * cement, concrete * water, bars]
    typed = {
        "family": None,
        "status": "draft",
        "plants": [plant],
        "product.name": f"Wall panel WP {thickness}, {strength}, {town}",
        "product.identification": f"Article {name}",
        "product.mass": f"{sum(masses)} kg",
        "product.description": f"A solid panel of reinforced concrete, {thickness} mm thick, "
        f"cast in {town}.",
        "product.properties.0.value": strength,
        "declared_unit.description": f"1 m² of wall, {thickness} mm thick",
        "registration.number": number,
        "study.geography.A3": country,
        "details.thickness": f"{thickness} mm",
        **{f"materials.{at}.mass": f"{mass} kg" for at, mass in enumerate(masses)},
        "materials.1.transport.0.distance": f"{haul} km",
        "processes.0.plant": plant,
        "processes.0.inputs.0.dataset": f"paver-electricity-{country.lower()}",
        "processes.0.inputs.0.amount": f"{power * volume} kWh",
        "processes.0.inputs.1.amount": f"{30 * volume} MJ",
    }
    return changed(plain_yaml(REPOSITORY / MODEL), typed)
