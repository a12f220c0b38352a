import time


def best_times(jobs, rounds=25, seconds=0.03):
    """Seconds a call for each job, in its best round.

    The jobs take turns, and a busy machine can only add time, so the ratios are repeatable.
    """
    samples = {name: [] for name in jobs}
    for job in jobs.values():
        job()
    for _ in range(rounds):
        for name, job in jobs.items():
            calls, start = 0, time.perf_counter()
            while (elapsed := time.perf_counter() - start) < seconds or not calls:
                job()
                calls += 1
            samples[name].append(elapsed / calls)
    return {name: min(values) for name, values in samples.items()}
