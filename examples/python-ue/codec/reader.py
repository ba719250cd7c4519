"""Reads a received message from front to back."""


class Malformed(Exception):
    """Octets that this UE cannot read as a message that it knows."""


class Reader:
    def __init__(self, octets: bytes) -> None:
        self.rest = octets

    def take(self, count: int) -> bytes:
        if count > len(self.rest):
            raise Malformed("the message ends too soon")
        taken, self.rest = self.rest[:count], self.rest[count:]
        return taken

    def number(self, count: int = 1) -> int:
        return int.from_bytes(self.take(count), "big")

    def identifier(self, count: int) -> str:
        return self.take(count).hex().upper()
