import asyncio

from worker.loops import pump


async def test_a_pump_follows_its_concurrency_down_and_up_again():
    most, asked, gates = [3], asyncio.Queue(), asyncio.Queue()

    async def lease(room):
        asked.put_nowait(room)
        return [asyncio.Event() for _ in range(room)]

    async def work(gate):
        gates.put_nowait(gate)
        await gate.wait()

    async def finish(count):
        for _ in range(count):
            (await gates.get()).set()
            await asyncio.sleep(0.01)

    pumping = asyncio.create_task(pump("test", lease, work, lambda: most[0]))
    assert await asked.get() == 3
    most[0] = 1
    await finish(2)
    assert asked.empty()
    await finish(1)
    assert await asked.get() == 1
    most[0] = 4
    await finish(1)
    assert await asked.get() == 4
    pumping.cancel()
    await asyncio.wait([pumping])
