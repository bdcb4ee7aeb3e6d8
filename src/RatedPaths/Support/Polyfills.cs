#if !NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RatedPaths.Support;

/// <summary>The members of .NET that the core uses and .NET Standard 2.0 lacks, under their own names.</summary>
internal static class Polyfills
{
    extension(double)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsFinite(double value) => value - value == 0;

        public static bool IsInteger(double value) => double.IsFinite(value) && value == Math.Floor(value);

        public static bool IsNormal(double value) =>
            double.IsFinite(value) && Math.Abs(value) >= 2.2250738585072014E-308;
    }

    extension(Math)
    {
        public static double Clamp(double value, double least, double most) =>
            value < least ? least : value > most ? most : value;
    }

    extension(Array)
    {
        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);

        public static void Clear(Array array) => Array.Clear(array, 0, array.Length);
    }

    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            [NotNull] object? argument, [CallerArgumentExpression(nameof(argument))] string? parameter = null) =>
            _ = argument ?? throw new ArgumentNullException(parameter);
    }

    public static bool TryPop<T>(this Stack<T> stack, [MaybeNullWhen(false)] out T item)
    {
        bool any = stack.Count > 0;
        item = any ? stack.Pop() : default;
        return any;
    }

    public static bool TryDequeue<T>(this Queue<T> queue, [MaybeNullWhen(false)] out T item)
    {
        bool any = queue.Count > 0;
        item = any ? queue.Dequeue() : default;
        return any;
    }

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, TValue value)
    {
        bool isNew = !dictionary.ContainsKey(key);
        if (isNew)
        {
            dictionary.Add(key, value);
        }

        return isNew;
    }

    public static int IndexOfAnyExcept(this ReadOnlySpan<int> items, int value)
    {
        int index = 0;
        while (index < items.Length && items[index] == value)
        {
            index++;
        }

        return index < items.Length ? index : -1;
    }

    public static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> items) => items.OrderBy(item => item);
}

// Stand-ins for those of System.Text.Json, which this build must not depend on. They have no effect.
[AttributeUsage(AttributeTargets.Constructor)]
internal sealed class JsonConstructorAttribute : Attribute;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class JsonIgnoreAttribute : Attribute;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class JsonRequiredAttribute : Attribute;
#endif
