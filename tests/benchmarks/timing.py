import statistics
import time


def median_times(jobs, rounds=15, seconds=0.03):
    """Seconds a call for each job. The jobs take turns, so a busy machine slows them alike."""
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
    return {name: statistics.median(values) for name, values in samples.items()}
