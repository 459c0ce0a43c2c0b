# Shows a letter's values as values. `fimpp build --debug` puts this into the program, for gdb.
# It reads the private fields of fimpp-runtime's types, and `tests/debugging.rs` holds it to them.

import json
import re
import struct

import gdb
from gdb.FrameDecorator import FrameDecorator

MOST_ITEMS = 200
DEEPEST_OBJECT = 2
# A gap in an array of numbers.
GAP_BITS = 0x7FFC6E6F7468696E
# Cells and the like, which are shown as what they hold.
WRAPPERS = {
    "core::cell::Cell": "value",
    "core::cell::RefCell": "value",
    "core::cell::UnsafeCell": "value",
    "fimpp_runtime::values::array::Array": "__0",
    "fimpp_runtime::values::fields::Field": "__0",
    "fimpp_runtime::values::fields::Link": "__0",
    "fimpp_runtime::values::list::List": "slots",
    "fimpp_runtime::values::object::Nested": "state",
    "fimpp_runtime::values::object::Object": "__0",
}
WORD = "fimpp_runtime::values::word::Word"
# The generated struct for the objects of one class, and the enum for those of related classes.
CLASS = re.compile(r"letter::.*::StateOf(\w+)$")
FAMILY = re.compile(r"letter::.*::Any\w+$")


def type_name(value):
    return (value.type.strip_typedefs().name or "").split("<")[0]


def variant(enum):
    """The name of the variant that a Rust enum holds, and that variant."""
    field = [field for field in enum.type.fields() if field.name and not field.artificial][-1]
    return field.name, enum[field]


def pointer_in(value):
    """The raw pointer inside a `Vec` or an `Rc`, however the standard library wraps it."""
    while value.type.strip_typedefs().code != gdb.TYPE_CODE_PTR:
        fields = value.type.fields()
        named = [field for field in fields if field.name in ("buf", "inner", "ptr", "pointer")]
        value = value[(named or fields)[0]]
    return value


def unwrapped(value):
    """What is inside all the options, cells and references. `None` is `nothing`."""
    while True:
        name = type_name(value)
        if name in WRAPPERS:
            value = value[WRAPPERS[name]]
        elif name == "alloc::rc::Rc":
            value = pointer_in(value).dereference()["value"]
        elif value.type.code == gdb.TYPE_CODE_PTR:
            value = value.dereference()
        elif name == "core::option::Option" or FAMILY.match(name):
            case, inside = variant(value)
            if case == "None":
                return None
            value = inside["__0"]
        else:
            return value


def first_item(vector):
    return pointer_in(vector).cast(vector.type.template_argument(0).pointer())


def memory(address, length):
    return bytes(gdb.selected_inferior().read_memory(int(address), length)) if length else b""


def text_of(word):
    case, text = variant(word["__0"])
    if case == "Short":
        return bytes(int(text["__0"][at]) for at in range(int(text["__1"]))).decode()
    if case == "Literal":
        return memory(text["__0"]["data_ptr"], int(text["__0"]["length"])).decode()
    start = first_item(unwrapped(text["__0"]["buffer"]))
    length = int(text["__0"]["length"])
    return memory(start, length * 4).decode("utf-32") if case == "Wide" else memory(start, length).decode()


def show_number(number):
    if struct.pack("d", number) == struct.pack("Q", GAP_BITS):
        return "nothing"
    text = repr(number).replace("inf", "Infinity").replace("nan", "NaN")
    return re.sub(r"\.0$", "", text)


def show_items(vector, depth):
    length = int(vector["len"])
    start = first_item(vector)
    items = [show(start[at], depth) for at in range(min(length, MOST_ITEMS))]
    if length > MOST_ITEMS:
        items.append("... %d more" % (length - MOST_ITEMS))
    return "[%s]" % ", ".join(items)


def show_object(title, state, depth):
    names = [field.name for field in state.type.fields() if not field.name.startswith("__")]
    if not names:
        return title
    # Objects may hold each other.
    if depth >= DEEPEST_OBJECT:
        return title + " {...}"
    return "%s {%s}" % (title, ", ".join("%s = %s" % (name, show(state[name], depth + 1)) for name in names))


def show(value, depth=0):
    value = unwrapped(value)
    if value is None:
        return "nothing"
    name = type_name(value)
    if name == WORD:
        return json.dumps(text_of(value), ensure_ascii=False)
    if name == "f64":
        return show_number(float(value))
    if name == "char":
        return repr(chr(int(value)))
    if name == "alloc::vec::Vec":
        return show_items(value, depth)
    if CLASS.match(name):
        return show_object(CLASS.match(name).group(1), value, depth)
    return value.format_string(raw=True)


class Printer:
    def __init__(self, value):
        self.value = value

    def to_string(self):
        try:
            return show(self.value)
        except (gdb.error, ValueError, OverflowError, MemoryError):
            return "<no value yet>"


def printer_for(value):
    name = value.type.strip_typedefs().name or ""
    inside = re.sub(r"^(&(mut )?|core::option::Option<)+", "", name).rstrip(">")
    is_ours = inside.split("<")[0] in (WORD, "f64", "char", "bool") or CLASS.match(inside) or FAMILY.match(inside)
    is_wrapper = inside.startswith("fimpp_runtime::") and inside.split("<")[0] in WRAPPERS
    return Printer(value) if is_ours or is_wrapper else None


class Method(FrameDecorator):
    def function(self):
        return re.sub(r"^letter::__fimpp::do_", "", str(super().function()))


class LetterFrames:
    """Leaves only the letter's own frames in a backtrace. `bt -no-filters` shows all."""

    name = "fimpp"
    priority = 100
    enabled = True

    def filter(self, frames):
        def is_own(frame):
            return str(frame.function()).startswith("letter::") and not str(frame.filename()).endswith("<generated>")

        return map(Method, filter(is_own, frames))


program = gdb.current_objfile() or gdb
# First, as the printers that `rust-gdb` loads would show an `Option` as one.
program.pretty_printers.insert(0, printer_for)
program.frame_filters[LetterFrames.name] = LetterFrames()
# `step` then goes into the letter's methods, and not into what they are made of.
for pattern in ("^<?(fimpp_runtime|fimpp_library|core|alloc|std)::", "^letter::.*impl#"):
    gdb.execute("skip -rfunction " + pattern, to_string=True)
