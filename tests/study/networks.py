"""Networks on which the tests start pods: loopback addresses, or hosts that share nothing."""

import ctypes
import os
import shutil
import subprocess
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

NETWORK_NAMESPACE = 0x40000000


class Loopback:
    """Each host is a loopback address and a folder under `root`."""

    def __init__(self, root):
        self.root = root
        self.prefix = f"127.{1 + os.getpid() % 250}.{1 + os.getpid() // 250 % 250}"

    def address(self, host):
        return f"{self.prefix}.{host}"

    def add(self, host):
        """Make a host. Give its folder, and the path at which the host itself sees that."""
        (folder := self.root / f"pod-{host}").mkdir(parents=True)
        return folder, folder

    def on(self, host, command):
        return command


class Namespaces(Loopback):
    """Each host is a network namespace, on a switch that is in another and leads nowhere else.

    Every host sees its own folder at `root`, and so none can see another's.
    """

    def __init__(self, root, stack):
        self.root, self.prefix, self._stack = root, "192.0.2", stack
        self._name = f"distmort-{uuid.uuid4().hex[:8]}"
        if not shutil.which("ip"):
            pytest.skip("network namespaces cannot be made without iproute2")
        try:
            self._make("switch")
            self._ip("switch", "link add name bridge0 up type bridge")
            self._plug("test", 254)
            root.mkdir()
            run([*self._exec("test"), "mount", "--bind", root, root])
        except subprocess.CalledProcessError as failure:
            pytest.skip(f"network namespaces cannot be made here: {failure.stderr.strip()}")

    def add(self, host):
        self._plug(host, host)
        return super().add(host)[0], self.root

    def on(self, host, command):
        alone = 'mount --bind "$1" "$2" && cd "$2" && shift 2 && exec "$@"'
        own = self.root / f"pod-{host}"
        return [*self._exec(host), shutil.which("sh"), "-c", alone, "sh", own, self.root, *command]

    def cut_off(self, host):
        """Drop all of a host's packets at the switch, so that nobody is told."""
        self._ip("switch", f"link set dev port{host} nomaster")

    def call(self, step, *args):
        """Call a function in a thread that is on this network, as are the threads it starts."""

        def joined():
            with Path(f"/var/run/netns/{self._name}-test").open() as namespace:
                assert ctypes.CDLL(None).setns(namespace.fileno(), NETWORK_NAMESPACE) == 0
            return step(*args)

        with ThreadPoolExecutor(1) as thread:
            return thread.submit(joined).result()

    def _plug(self, host, number):
        self._make(host)
        peer = f"peer name eth0 netns {self._name}-{host}"
        self._ip("switch", f"link add name port{number} up master bridge0 type veth {peer}")
        self._ip(host, f"address add {self.address(number)}/24 dev eth0")
        self._ip(host, "link set dev eth0 up")
        self._ip(host, "link set dev lo up")

    def _make(self, host):
        run(["ip", "netns", "add", f"{self._name}-{host}"])
        self._stack.callback(run, ["ip", "netns", "delete", f"{self._name}-{host}"])

    def _ip(self, host, command):
        run(["ip", "-netns", f"{self._name}-{host}", *command.split()])

    def _exec(self, host):
        return [shutil.which("ip"), "netns", "exec", f"{self._name}-{host}"]


def run(command):
    subprocess.run(command, check=True, capture_output=True, text=True)
