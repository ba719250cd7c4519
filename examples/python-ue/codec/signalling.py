"""Writes and reads PC5 signalling messages by their layouts, and by the rules of TS 24.007 11.2."""

from typing import NamedTuple

from codec.pdcp import NULL_MAC
from codec.reader import Malformed, Reader
from codec.signalling_layouts import LAYOUTS, LV, LV_E, Element, Prefix, Type

Fields = dict[str, bytes]


class Message(NamedTuple):
    type: Type
    fields: Fields


def encode(message: Message, sequence_number: int) -> bytes:
    octets = bytes([message.type, sequence_number])
    for name, length, iei in LAYOUTS[message.type]:
        if iei is not None and name not in message.fields:
            continue
        value = message.fields[name]
        if iei is not None:
            octets += bytes([iei])
        if isinstance(length, Prefix):
            octets += len(value).to_bytes(length.value, "big")
        octets += value
    return octets


def decode(octets: bytes) -> Message:
    reader = Reader(octets)
    message_type, _sequence_number = reader.take(2)
    if message_type not in LAYOUTS:
        raise Malformed("an unknown message type")
    layout = LAYOUTS[Type(message_type)]
    fields = {element.name: _value(reader, element.length) for element in layout if element.iei is None}
    while reader.rest not in (b"", NULL_MAC):
        iei = reader.number()
        element = next((element for element in layout if element.iei == iei), _unknown(iei))
        fields.setdefault(element.name, _value(reader, element.length))
    return Message(Type(message_type), fields)


def _value(reader: Reader, length: int | Prefix) -> bytes:
    return reader.take(reader.number(length.value) if isinstance(length, Prefix) else length)


def _unknown(iei: int) -> Element:
    return Element("unknown", 0 if iei >= 0x80 else LV_E if iei >= 0x70 else LV, iei)
