using System.Numerics;
using System.Runtime.InteropServices;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Solves a chain by <see cref="Sweeps"/>. Plain sweeps are best where the states drift towards an exit. Once those
/// gain little, BiCGSTAB (van der Vorst, 1992) takes over, which needs about the root of their number where chance
/// diffuses.
/// </summary>
internal sealed class KrylovSolver
{
    // Each border between blocks holds news up for a sweep, so there are few.
    private const int MostBlocks = 4;
    private const int StepsInABlock = 1 << 16;
    private const int BriefSweeps = 8;

    // Plain sweeps go on while each leaves less than this share of the square of the residual.
    private const double SlowestRate = 0.6;

    private readonly Chain _chain;
    private readonly Workers _workers;
    private readonly Sweeps[] _blocks;
    private readonly double[] _swept, _y, _residual, _shadow, _direction, _moved, _smoothed;

    public KrylovSolver(Chain chain, Workers workers)
    {
        (_chain, _workers, _swept) = (chain, workers, new double[2 * chain.Count]);
        int count = (int)Math.Max(1, Math.Min(chain.Steps / StepsInABlock, MostBlocks));
        int StartOf(int block) => (int)((long)chain.Count * block / count);
        _blocks = [.. Enumerable.Range(0, count).Select(i => new Sweeps(chain, StartOf(i), StartOf(i + 1), _swept))];
        double[] Zeros() => new double[chain.Count];
        (_y, _residual, _shadow, _direction, _moved, _smoothed) =
            (Zeros(), Zeros(), Zeros(), Zeros(), Zeros(), Zeros());
    }

    /// <summary>
    /// An x that reduces the residual by a factor, if so many sweeps each way will do, and the factor reached.
    /// </summary>
    /// <param name="size">About the largest excess. Working in that unit keeps squares within range.</param>
    /// <param name="reduction">The factor.</param>
    /// <param name="mostSweeps">The most sweeps for BiCGSTAB, or 0 for a few plain ones alone.</param>
    public (double[] X, double Reached) Solve(double size, double reduction, int mostSweeps)
    {
        Array.Clear(_y);
        double first = Sum(block =>
        {
            block.Load(size, _residual);
            return (Dot(block, _residual, _residual), 0);
        }).First;
        (double goal, double left, double before) = (reduction * reduction * first, first, double.PositiveInfinity);
        for (int done = 0; left > goal && (mostSweeps == 0 ? done < BriefSweeps : left < SlowestRate * before); done++)
        {
            (before, left) = (left, Sweep());
        }

        left = left > goal ? Stabilize(left, goal, mostSweeps) : left;
        Each(block =>
        {
            block.Backward(_y);
            Combine(block, _y, 0, _y, size, _swept.AsSpan(_chain.Count));
        });
        return (_y, first > 0 ? Math.Sqrt(left / first) : 0);
    }

    // Sums in four lanes, whatever the width of the processor's vectors, so that all give the same bits.
    private static double Dot(Sweeps block, double[] one, double[] other)
    {
        ReadOnlySpan<double> a = block.Of(one), b = block.Of(other);
        (double s0, double s1, double s2, double s3, int i) = (0, 0, 0, 0, 0);
        for (; i < a.Length - 3; i += 4)
        {
            (s0, s1) = (s0 + (a[i] * b[i]), s1 + (a[i + 1] * b[i + 1]));
            (s2, s3) = (s2 + (a[i + 2] * b[i + 2]), s3 + (a[i + 3] * b[i + 3]));
        }

        for (; i < a.Length; i++)
        {
            s0 += a[i] * b[i];
        }

        return s0 + s1 + (s2 + s3);
    }

    // result = p·a + q·b.
    private static void Combine(Sweeps block, double[] result, double p, double[] a, double q, Span<double> b)
    {
        Span<Vector<double>> results = MemoryMarshal.Cast<double, Vector<double>>(block.Of(result));
        ReadOnlySpan<Vector<double>> firsts = MemoryMarshal.Cast<double, Vector<double>>(block.Of(a));
        ReadOnlySpan<Vector<double>> seconds = MemoryMarshal.Cast<double, Vector<double>>(block.Of(b));
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = (p * firsts[i]) + (q * seconds[i]);
        }

        for (int i = block.First + (results.Length * Vector<double>.Count); i < block.End; i++)
        {
            result[i] = (p * a[i]) + (q * b[i]);
        }
    }

    /// <summary>One sweep each way. It gives the square of the residual.</summary>
    private double Sweep()
    {
        Each(block => block.Backward(_residual));
        return Sum(block =>
        {
            block.Forward(_residual, _moved);
            Combine(block, _y, 1, _y, 1, _residual);
            Combine(block, _residual, 1, _residual, -1, _moved);
            return (Dot(block, _residual, _residual), 0);
        }).First;
    }

    /// <summary>BiCGSTAB, from the square of the residual. It gives that square at its end.</summary>
    private double Stabilize(double left, double goal, int mostSweeps)
    {
        _residual.CopyTo(_shadow, 0);
        (double rho, double beta, double omega) = (left, 0, 0);
        for (int sweeps = 0; left > goal && sweeps < mostSweeps; sweeps += 2)
        {
            Each(block =>
            {
                Combine(block, _direction, beta, _direction, -beta * omega, _moved);
                Combine(block, _direction, 1, _direction, 1, _residual);
                block.Backward(_direction);
            });
            double alpha = rho / Sum(block =>
            {
                block.Forward(_direction, _moved);
                return (Dot(block, _shadow, _moved), 0);
            }).First;
            if (!double.IsFinite(alpha))
            {
                break;
            }

            Each(block =>
            {
                Combine(block, _y, 1, _y, alpha, _direction);
                Combine(block, _residual, 1, _residual, -alpha, _moved);
                block.Backward(_residual);
            });
            (double along, double square) = Sum(block =>
            {
                block.Forward(_residual, _smoothed);
                return (Dot(block, _smoothed, _residual), Dot(block, _smoothed, _smoothed));
            });
            omega = square > 0 ? along / square : 0;
            (left, double next) = Sum(block =>
            {
                Combine(block, _y, 1, _y, omega, _residual);
                Combine(block, _residual, 1, _residual, -omega, _smoothed);
                return (Dot(block, _residual, _residual), Dot(block, _shadow, _residual));
            });
            (beta, rho) = (next / rho * (alpha / omega), next);
            if (!double.IsFinite(beta))
            {
                break;
            }
        }

        return left;
    }

    private void Each(Action<Sweeps> job) => Sum(block =>
    {
        job(block);
        return (0, 0);
    });

    private (double First, double Second) Sum(Func<Sweeps, (double, double)> job) => _workers
        .ForEach(_blocks.Length, _chain.Steps / 2, block => job(_blocks[block]))
        .Aggregate((a, b) => (a.Item1 + b.Item1, a.Item2 + b.Item2));
}
