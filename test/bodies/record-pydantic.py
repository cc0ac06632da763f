# Writes pydantic.json: one real error for each kind of rule. Needs pydantic and email-validator.
import datetime as dt, decimal, enum, json, pathlib, typing as t, uuid
import pydantic as p

Plan = enum.Enum("Plan", {"free": "free", "pro": "pro"})
def rule(kind, **limits): return t.Annotated[kind, p.Field(**limits)]

FIELDS = {
    "absent": (str, ...),
    "age": (rule(int, ge=18), 12),
    "price": (rule(float, gt=0), 0),
    "share": (rule(float, lt=1), 1),
    "count": (rule(int, le=9), 10),
    "step": (rule(int, multiple_of=5), 3),
    "cents": (rule(decimal.Decimal, decimal_places=2), "1.234"),
    "start": (rule(dt.date, ge=dt.date(2030, 1, 2)), "2020-01-01"),
    "nick": (rule(str, min_length=3), "a"),
    "bio": (rule(str, max_length=2), "abc"),
    "zip": (rule(str, pattern=r"^\d{5}$"), "a"),
    "tags": (rule(list, min_length=1), []),
    "plan": (Plan, "x"),
    "size": (t.Literal[1, 2, "a, b"], 3),
    "level": (t.Literal[1, 2], 3),
    "whole": (int, 1.5),
    "typed": (int, "x"),
    "amount": (float, "x"),
    "text": (str, 1),
    "flag": (bool, "x"),
    "rows": (list, 1),
    "day": (dt.date, "x"),
    "moment": (dt.datetime, "x"),
    "email": (p.EmailStr, "x"),
    "site": (p.HttpUrl, "x"),
    "secure": (p.HttpUrl, "ftp://example.org"),
    "id": (uuid.UUID, "x"),
    "born": (p.PastDate, "2999-01-01"),
}
config = p.ConfigDict(extra="forbid")
model = p.create_model("Model", __config__=config, **{key: (kind, ...) for key, (kind, _) in FIELDS.items()})
try:
    model(stray=1, **{key: value for key, (_, value) in FIELDS.items() if value is not ...})
except p.ValidationError as error:
    lines = ",\n".join(json.dumps(each) for each in json.loads(error.json(include_url=False, include_input=False)))
    text = f'{{"version": "{p.VERSION}", "detail": [\n{lines}\n]}}\n'
    pathlib.Path(__file__).with_name("pydantic.json").write_text(text)
