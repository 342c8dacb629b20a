"""One run of the t3op program, which reports to Python in lines of JSON."""

from __future__ import annotations

import contextlib
import json
import logging
import os
import queue
import subprocess
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import IO, Any, NamedTuple

from ..errors import BadInput, ProgramError, require, warn
from . import java
from .options import Attachment, OpenFile, as_options, as_word, pairs
from .progress import Progress

_BAD_INPUT = 2
_TICK_SECONDS = 0.5
_NOTES_THAT_WARN = ("left-out", "ignored")


class Message(NamedTuple):
    kind: str  # "note", "warning" or "error"
    code: str
    text: str


class Output(NamedTuple):
    text: str
    messages: list[Message]
    read: dict[str, str]  # The checksum of each file that the program has read, by its path.

    @property
    def warnings(self) -> list[Message]:
        return [message for message in self.messages
                if message.kind == "warning" or message.code in _NOTES_THAT_WARN]

    def pass_on(self, except_codes: Iterable[str] = ()) -> None:
        """Warnings become Python's, and notes go to the logger "t3op"."""
        warnings = self.warnings
        for message in self.messages:
            if message not in warnings:
                logging.getLogger("t3op").info("%s", message.text)
            elif message.code not in except_codes:
                warn(message.text, message.code)


def execute(arguments: Sequence[object], options: Mapping[str, object], work: Path | None,
            keywords: Mapping[str, str], inside: bool = False) -> Output:
    """If Python is killed, the program deletes the work folder and ends.

    It runs inside that folder if asked to, or if there are attachments. Paths must then be
    absolute.
    """
    values = [*arguments, *(value for _, value in pairs(options))]
    attachments = [value for value in values if isinstance(value, Attachment)]
    environment = java.environment()
    environment["T3OP_PYTHON_KEYWORDS"] = " ".join(
        ["python", *(f"--{name.replace('_', '-')}={ours}" for name, ours in keywords.items())])
    if work:
        environment["T3OP_PYTHON_WORK"] = str(work)
        for attachment in attachments:
            attachment.write(work)
    words = [*java.command(), *map(as_word, arguments)]
    sent = as_options(options)
    require(not any("\0" in word for word in words + sent), "An argument holds a NUL. Remove it.")
    listener = _Listener([value for value in values if isinstance(value, OpenFile)])
    with ThreadPoolExecutor(1) as threads, _started(
            words, environment, work if inside or attachments else None) as process:
        assert process.stdin and process.stdout
        printed = threads.submit(process.stdout.read)
        with contextlib.suppress(OSError):  # If Java hasn't started, its messages say why.
            with open(process.stdin.fileno(), "wb", closefd=False) as pipe:
                pipe.write("".join(f"{word}\0" for word in [*sent, ""]).encode(errors="replace"))
        with Progress(" ".join(["running", *map(as_word, arguments[:1])]), 100) as progress:
            listener.follow(process, progress)
            text = printed.result()
            if process.wait():
                raise listener.failure(process.returncode, text)
    return Output(text, listener.messages, listener.read)


@contextlib.contextmanager
def _started(words: list[str], environment: dict[str, str],
             folder: Path | None) -> Iterator[subprocess.Popen[str]]:
    """In a session of its own, the program outlives a signal to Python's group, and clears up."""
    try:
        process = subprocess.Popen(
            words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            env=environment, cwd=folder, encoding="utf-8", errors="replace", start_new_session=True)
    except OSError as error:
        raise ProgramError(f"Can't start {words[0]}: {error.strerror}.", code="no-java") from error
    assert process.stdin and process.stdout
    try:
        yield process
    finally:
        process.stdin.close()  # The program ends when its input does.
        process.wait()
        process.stdout.close()


class _Listener:
    def __init__(self, open_files: list[OpenFile]) -> None:
        self.messages: list[Message] = []
        self.read: dict[str, str] = {}
        self._expected = {file.path: file.attributes["metadata_crc32c"] for file in open_files}
        self._from_java: list[str] = []

    def follow(self, process: subprocess.Popen[str], progress: Progress) -> None:
        assert process.stdin and process.stderr
        for line in _lines(process.stderr, progress):
            try:
                record: dict[str, Any] = json.loads(line)
                kind = record["kind"]
            except (KeyError, TypeError, ValueError):
                self._from_java.append(line)
                continue
            if kind == "progress":
                progress.job = record["job"]
                progress.reach(record["percent"])
            elif kind == "read":
                self._note_reading(record["path"], record["checksum"])
            elif kind == "end":
                process.stdin.close()
            else:
                self.messages.append(Message(**record))

    def _note_reading(self, path: str, checksum: str) -> None:
        require(self._expected.get(path, checksum) == checksum,
                f"{path} has been replaced since it was opened. Open it again to use the new file,"
                " or put the old one back.", "replaced-file")
        if self.read.setdefault(path, checksum) != checksum:
            self.read[path] = "changed while in use"

    def failure(self, status: int, printed: str) -> Exception:
        for message in self.messages:
            if message.kind == "error":
                kind = BadInput if status == _BAD_INPUT else ProgramError
                return kind(message.text, code=message.code)
        return ProgramError(f"t3op ended with status {status}.{os.linesep}"
                            f"{''.join(self._from_java)}{printed[-2000:]}", code="crash")


def _lines(stream: IO[str], progress: Progress) -> Iterator[str]:
    """A thread reads them, so that the clock moves on while the program says nothing."""
    lines: queue.SimpleQueue[str] = queue.SimpleQueue()

    def read() -> None:
        with stream:
            for line in stream:
                lines.put(line)
        lines.put("")

    threading.Thread(target=read, daemon=True).start()
    while True:
        try:
            line = lines.get(timeout=_TICK_SECONDS)
        except queue.Empty:
            progress.advance(0)
            continue
        if not line:
            return
        yield line
