"""The generator of docs/handouts.md, written from that page."""


def words(state):
    while True:
        state = z = (state + 0x9E3779B97F4A7C15) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        yield z ^ z >> 31


def below(stream, count):
    return next(word for word in stream if word >= 2**64 % count) % count


def named(state, name):
    for byte in name.encode():
        state = next(words(state)) ^ byte
    return words(state)
