using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>Makes a policy proper, by giving few of its states back the moves that they had in a proper one.</summary>
internal static class Mending
{
    /// <returns>The states from which the policy could come to no exit, before it was mended.</returns>
    public static int[] Mend(Model model, int[] policy, int[] proper, Workers workers)
    {
        bool IsExit(int move) => move == MoveTable.None || model.Discounts[move] > 0;
        bool[] leaves = Array.ConvertAll(policy, IsExit);
        IEnumerable<int> Staying() => Enumerable.Range(0, policy.Length).Where(state => !leaves[state]);

        var byNew = new Sources(model, policy, Staying(), workers);
        Stack<int> met = new(Enumerable.Range(0, policy.Length).Where(state => leaves[state]));
        void Spread(Action<int>? onMeeting)
        {
            while (met.TryPop(out int target))
            {
                onMeeting?.Invoke(target);
                byNew.Visit(target, Meet);
            }
        }

        void Meet(int state)
        {
            if (!leaves[state])
            {
                leaves[state] = true;
                met.Push(state);
            }
        }

        Spread(null);
        int[] trapped = [.. Staying()];
        if (trapped.Length > 0)
        {
            var byOld = new Sources(model, proper, trapped, workers);
            Queue<int> mendable = new(trapped.Where(
                state => IsExit(proper[state]) || model.TargetsOf(proper[state]).ToArray().Any(to => leaves[to])));
            while (mendable.TryDequeue(out int state))
            {
                policy[state] = leaves[state] ? policy[state] : proper[state];
                Meet(state);
                Spread(target => byOld.Visit(target, mendable.Enqueue));
            }
        }

        return trapped;
    }

    /// <summary>For each state, those among some whose moves in a policy can lead to it.</summary>
    private sealed class Sources
    {
        private readonly List<int> _states = [];
        private readonly EdgeGroups _byTarget;

        public Sources(Model model, int[] policy, IEnumerable<int> states, Workers workers)
        {
            List<int> targets = [];
            foreach (int state in states)
            {
                foreach (int target in model.TargetsOf(policy[state]))
                {
                    _states.Add(state);
                    targets.Add(target);
                }
            }

            _byTarget = new(policy.Length, [.. targets], workers.Progress);
            workers.Count(targets.Count);
        }

        public void Visit(int target, Action<int> visit)
        {
            for (int place = _byTarget.Starts[target]; place < _byTarget.Starts[target + 1]; place++)
            {
                visit(_states[_byTarget.EdgeAt(place)]);
            }
        }
    }
}
