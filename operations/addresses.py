"""The address that the web server listens on."""

import os
from dataclasses import dataclass

EVERY_INTERFACE = {"0.0.0.0": "127.0.0.1", "::": "::1"}


@dataclass(frozen=True)
class Address:
    host: str = "127.0.0.1"
    port: int = 8000

    @classmethod
    def from_environment(cls) -> "Address":
        bind = os.environ.get("AILETTE_BIND") or str(cls())
        host, _, port = bind.rpartition(":")
        if not (host and port.isdecimal()):
            raise ValueError(f"AILETTE_BIND is “{bind}”. Write it as host:port, like 0.0.0.0:8000.")
        return cls(host.strip("[]"), int(port))

    @property
    def url_host(self) -> str:
        return f"[{self.host}]" if ":" in self.host else self.host

    @property
    def from_this_machine(self) -> "Address":
        return Address(EVERY_INTERFACE.get(self.host, self.host), self.port)

    def __str__(self) -> str:
        return f"{self.url_host}:{self.port}"
