using System.Runtime.CompilerServices;
using Arcwise.Engine;

namespace Arcwise.Exact;

internal sealed partial class DenseSimplex
{
    private const double DualTolerance = 1e-8, PivotTolerance = 1e-6, Noise = 1e-11;

    // The leaving variable in terms of the tight rows' slacks, where that is not zero, and in terms of every nonbasic variable.
    private double[] inverseRow = [], tableauRow = [];
    private int[] support = [], candidates = [];
    private int supportCount;

    // For each basic variable: how it moves with the entering one, and its inverse row's dot product with the leaving one's.
    private double[] change = [], overlap = [];

    private readonly List<(int Place, double Coefficient)> enteringColumn = [];

    private Span<double> InverseRow => inverseRow.AsSpan(0, inverse.Padded);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Infeasibility(int variable)
    {
        double x = value[variable];
        return variable >= arcCount ? Math.Min(x, 0) : states[variable] != Free ? x - states[variable] : x < 0 ? x : x > 1 ? x - 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MostInfeasible()
    {
        int best = -1, basic = inverse.Size;
        double steepest = 0;
        for (int i = 0, count = basic + Rows.Count; i < count; i++)
        {
            int variable = i < basic ? basicArcs[i] : arcCount + i - basic;
            double excess = Infeasibility(variable);
            if (excess * excess > steepest * edgeWeight[variable] && Math.Abs(excess) > FeasibilityTolerance)
            {
                (best, steepest) = (variable, excess * excess / edgeWeight[variable]);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPivot(int leaving, Budget budget)
    {
        double excess = Infeasibility(leaving), sign = excess < 0 ? 1 : -1;
        LoadTableauRow(leaving, budget);
        int entering = RatioTest(sign);
        if (entering < 0)
        {
            return false;
        }

        double step = sign * Math.Max(0, sign * reduced[entering] / tableauRow[entering]), bound = Math.Round(value[leaving] - excess);
        Span<double> costsLeft = reduced.AsSpan(0, VariableCount), rates = tableauRow.AsSpan(0, VariableCount);
        for (int variable = 0; variable < costsLeft.Length; variable++)
        {
            costsLeft[variable] -= step * rates[variable];
        }

        objective -= step * excess;
        (reduced[entering], reduced[leaving]) = (0, step);
        Exchange(entering, leaving, -excess / tableauRow[entering], budget);
        value[leaving] = bound;
        pivotsSinceCheck++;
        return true;
    }

    private void LoadInverseRow(int variable)
    {
        if (variable < arcCount)
        {
            inverse[place[variable]].CopyTo(InverseRow);
            return;
        }

        Row row = Rows[variable - arcCount];
        InverseRow.Clear();
        for (int i = 0; i < row.Arcs.Length; i++)
        {
            if (place[row.Arcs[i]] >= 0)
            {
                DenseInverse.AddScaled(InverseRow, inverse[place[row.Arcs[i]]], row.Coefficients[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadTableauRow(int leaving, Budget budget)
    {
        LoadInverseRow(leaving);
        double[] rates = tableauRow;
        Array.Clear(rates, 0, VariableCount);
        long work = leaving < arcCount ? 0 : Accumulate(rates, Rows[leaving - arcCount], 1);
        supportCount = 0;
        for (int q = 0; q < inverse.Size; q++)
        {
            if (Math.Abs(inverseRow[q]) < Noise)
            {
                inverseRow[q] = 0;
                continue;
            }

            support[supportCount++] = q;
            rates[tightRows[q]] = inverseRow[q];
            work += Accumulate(rates, Rows[tightRows[q] - arcCount], -inverseRow[q]);
        }

        for (int p = 0; p < inverse.Size; p++)
        {
            rates[basicArcs[p]] = 0;
        }

        budget.Spend(work + (3 * VariableCount));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Accumulate(double[] sums, Row row, double factor)
    {
        int[] arcs = row.Arcs, coefficients = row.Coefficients;
        for (int i = 0; i < arcs.Length; i++)
        {
            sums[arcs[i]] += factor * coefficients[i];
        }

        return arcs.Length + 4;
    }

    // Harris's two passes: find how far the duals can go within their tolerance, then take the largest pivot up to there.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RatioTest(double sign)
    {
        double limit = double.PositiveInfinity, largest = 0;
        int count = 0, best = -1;
        for (int variable = 0, variables = VariableCount; variable < variables; variable++)
        {
            double direction = 1 - (2 * value[variable]); // Up from a lower bound, down from an upper one.
            candidates[count] = variable;
            count += sign * direction * tableauRow[variable] > PivotTolerance ? 1 : 0;
        }

        int near = 0;
        foreach (int variable in candidates.AsSpan(0, count))
        {
            double rate = Math.Abs(tableauRow[variable]), room = Math.Max(0, reduced[variable] * (1 - (2 * value[variable])));
            if (room <= limit * rate && (variable >= arcCount || states[variable] == Free))
            {
                limit = Math.Min(limit, (room + DualTolerance) / rate);
                candidates[near++] = variable;
            }
        }

        foreach (int variable in candidates.AsSpan(0, near))
        {
            double rate = Math.Abs(tableauRow[variable]);
            if (rate > largest && reduced[variable] * (1 - (2 * value[variable])) <= limit * rate)
            {
                (best, largest) = (variable, rate);
            }
        }

        return best;
    }

    // Moves the entering variable by the step, and updates the inverse, the values and the steepest-edge weights.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exchange(int entering, int leaving, double step, Budget budget)
    {
        double pivot = tableauRow[entering];
        double leavingWeight = DenseInverse.Dot(InverseRow, InverseRow) + (leaving < arcCount ? 0 : 1);
        Array.Clear(change, 0, arcCount);
        Array.Clear(overlap, 0, arcCount);
        change[entering] = 1;
        long work = Eliminate(entering, pivot);
        for (int p = 0; p < inverse.Size; p++)
        {
            Follow(basicArcs[p], change[basicArcs[p]], overlap[basicArcs[p]], step, pivot, leavingWeight);
        }

        double[] changes = change, overlaps = overlap;
        for (int variable = arcCount; variable < VariableCount; variable++)
        {
            if (place[variable] < 0)
            {
                int[] arcs = Rows[variable - arcCount].Arcs, coefficients = Rows[variable - arcCount].Coefficients;
                double rate = 0, dot = 0;
                for (int i = 0; i < arcs.Length; i++)
                {
                    double coefficient = coefficients[i];
                    rate += coefficient * changes[arcs[i]];
                    dot += coefficient * overlaps[arcs[i]];
                }

                Follow(variable, rate, dot, step, pivot, leavingWeight);
                work += arcs.Length + 8;
            }
        }

        value[entering] += step;
        edgeWeight[entering] = Math.Max(leavingWeight / (pivot * pivot), 1e-6);
        Reshape(entering, leaving, pivot);
        budget.Spend(work);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(int variable, double rate, double dot, double step, double pivot, double leavingWeight)
    {
        double ratio = rate / pivot;
        value[variable] += rate * step;
        edgeWeight[variable] = double.MaxNative(edgeWeight[variable] + (ratio * ((ratio * leavingWeight) - (2 * dot))), variable < arcCount ? 1e-4 : 1);
    }

    // The rank-one update of the inverse, which is where the time goes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Eliminate(int entering, double pivot)
    {
        ReadOnlySpan<(int Place, double Coefficient)> column = ColumnOf(entering);
        ReadOnlySpan<double> source = InverseRow;
        ReadOnlySpan<int> nonzero = support.AsSpan(0, supportCount);
        bool isSparse = supportCount * DenseInverse.Width < inverse.Size;
        for (int p = 0; p < inverse.Size; p++)
        {
            Span<double> row = inverse[p];
            double rate = 0, dot = 0;
            foreach (var (q, coefficient) in column)
            {
                rate -= coefficient * row[q];
            }

            rate = Math.Abs(rate) < Noise ? 0 : rate;
            double factor = -rate / pivot;
            if (isSparse)
            {
                foreach (int q in nonzero)
                {
                    dot += row[q] * source[q];
                    row[q] += factor * source[q];
                }
            }
            else
            {
                dot = rate == 0 ? DenseInverse.Dot(row, source) : DenseInverse.AddScaled(row, source, factor);
            }

            change[basicArcs[p]] = rate;
            overlap[basicArcs[p]] = dot;
        }

        return (long)inverse.Size * (10 + column.Length + (isSparse ? supportCount : inverse.Size / 8));
    }

    private ReadOnlySpan<(int Place, double Coefficient)> ColumnOf(int variable)
    {
        enteringColumn.Clear();
        if (variable >= arcCount)
        {
            enteringColumn.Add((place[variable], -1));
        }

        for (int q = 0; variable < arcCount && q < inverse.Size; q++)
        {
            Row row = Rows[tightRows[q] - arcCount];
            int i = row.IndexOf(variable);
            if (i >= 0)
            {
                enteringColumn.Add((q, row.Coefficients[i]));
            }
        }

        return System.Runtime.InteropServices.CollectionsMarshal.AsSpan(enteringColumn);
    }

    // An entering arc gets a row of the inverse and a leaving row gets a column; the other two kinds give theirs up.
    private void Reshape(int entering, int leaving, double pivot)
    {
        int size = inverse.Size, vacated = place[entering], freed = place[leaving];
        bool arcEnters = entering < arcCount, rowLeaves = leaving >= arcCount;
        place[entering] = place[leaving] = -1;
        if (!arcEnters && !rowLeaves)
        {
            inverse.Remove(freed, vacated);
            MoveLast(basicArcs, freed);
            MoveLast(tightRows, vacated);
            return;
        }

        int p = rowLeaves ? size : freed, q = arcEnters ? size : vacated;
        if (arcEnters && rowLeaves)
        {
            inverse.Grow();
        }

        if (rowLeaves)
        {
            (tightRows[q], place[leaving]) = (leaving, q);
            for (int i = 0; i < size; i++)
            {
                inverse[i][q] = change[basicArcs[i]] / pivot;
            }
        }

        if (arcEnters)
        {
            (basicArcs[p], place[entering]) = (entering, p);
            Span<double> row = inverse[p];
            for (int i = 0; i < inverse.Size; i++)
            {
                row[i] = (i < size ? -inverseRow[i] : 1) / pivot;
            }
        }
    }

    private void MoveLast(int[] variables, int to)
    {
        if (to < inverse.Size)
        {
            place[variables[to] = variables[inverse.Size]] = to;
        }
    }
}
