using System.Runtime.CompilerServices;

namespace RatedPaths.Flows;

/// <summary>
/// A basis of the network simplex with gains. Each node has one <i>link</i>, the way by which it would draw one more
/// unit from its parent. So a basis has the shape of a policy: trees that hang from the outside, or from a cycle that
/// gains.
/// </summary>
/// <remarks>
/// It is strongly feasible: every link has room to bring more. That rules out cycling, and it makes the potentials the
/// prices of one more unit, where other optimal bases would give any value between that and the saving of one less.
/// </remarks>
internal sealed class Basis
{
    public const int None = -1;

    private readonly Arcs _arcs;
    private readonly int[] _queue;

    /// <summary>Hangs every node on its artificial arc.</summary>
    public Basis(Arcs arcs)
    {
        (_arcs, Outside) = (arcs, arcs.Outside);
        (Nodes, Links, Potentials) = (new Node[Outside + 1], new Link[Outside + 1], new double[Outside + 1]);
        _queue = new int[Outside + 2];
        Nodes.AsSpan().Fill(new() { Parent = None, FirstChild = None, Next = None, Previous = None });
        for (int node = 0; node < Outside; node++)
        {
            Hang(node, arcs.ArtificialWay(node, supplies: true), double.PositiveInfinity, 0);
        }
    }

    public int Outside { get; }

    public Node[] Nodes { get; }

    public Link[] Links { get; }

    /// <summary>How far each price has moved since the <see cref="Node.Step"/>s were last all 0.</summary>
    public double[] Potentials { get; }

    /// <summary>Gives a node another link. The potentials are left as they are.</summary>
    /// <param name="node">The node.</param>
    /// <param name="way">The way that leads to it.</param>
    /// <param name="room">How much more the way can bring.</param>
    /// <param name="load">How much less it can bring.</param>
    /// <param name="step">See <see cref="Node.Step"/>.</param>
    public void Hang(int node, int way, double room, double load, double step = 0)
    {
        Leave(node);
        ref Node own = ref Nodes[node];
        (own.Parent, own.Ratio, own.Step) = (_arcs.From(way), _arcs.RatioOf(way), step);
        Links[node] = new() { Way = way, Room = room, Load = load, Cost = _arcs.CostOf(way) };
        Join(node);
    }

    /// <summary>
    /// Hangs a node on a way, turns round the links from there up to a node whose link leaves the basis, and works out
    /// the potentials that change.
    /// </summary>
    public void Exchange(int way, double room, double load, double step, int last, bool closesCycle)
    {
        int top = _arcs.To(way);
        for (int node = top; ;)
        {
            (Node old, Link link) = (Nodes[node], Links[node]);
            Hang(node, way, room, load, step);
            if (node == last)
            {
                break;
            }

            (node, way, step) = (old.Parent, Arcs.Opposite(link.Way), -old.Step / old.Ratio);
            (room, load) = (link.Load * old.Ratio, link.Room * old.Ratio);
        }

        ref Node first = ref Nodes[top];
        Potentials[top] = closesCycle ? PotentialOnCycle(top) : first.Step + (first.Ratio * Potentials[first.Parent]);
        Leave(top);
        Spread(top);
        Join(top);
    }

    /// <summary>
    /// Every node that is on no cycle, each after its parent, and the nodes of each cycle, each before its parent.
    /// </summary>
    public (int[] Trees, List<int[]> Cycles) Shape()
    {
        int[] children = new int[Outside + 1];
        for (int node = 0; node < Outside; node++)
        {
            children[Nodes[node].Parent]++;
        }

        List<int> trees = new(Outside);
        for (int leaf = 0; leaf < Outside; leaf++)
        {
            for (int node = leaf; node != Outside && children[node] == 0; children[node = Nodes[node].Parent]--)
            {
                trees.Add(node);
                children[node] = None;
            }
        }

        List<int[]> cycles = [];
        List<int> cycle = [];
        for (int start = 0; start < Outside; start++, cycle.Clear())
        {
            for (int node = start; children[node] != None; node = Nodes[node].Parent)
            {
                cycle.Add(node);
                children[node] = None;
            }

            if (cycle.Count > 0)
            {
                cycles.Add([.. cycle]);
            }
        }

        trees.Reverse();
        return ([.. trees], cycles);
    }

    private double PotentialOnCycle(int start)
    {
        (double sum, double ratio, int node) = (0, 1, start);
        do
        {
            (sum, ratio) = (sum + (ratio * Nodes[node].Step), ratio * Nodes[node].Ratio);
        }
        while ((node = Nodes[node].Parent) != start);

        return sum / (1 - ratio);
    }

    // First children and next siblings form a binary tree, which is walked breadth first with no branch to mispredict.
    private void Spread(int top)
    {
        (Node[] nodes, double[] potentials, int[] queue) = (Nodes, Potentials, _queue);
        queue[0] = nodes[top].FirstChild;
        for (int head = 0, tail = queue[0] == None ? 0 : 1; head < tail; head++)
        {
            int index = queue[head];
            ref Node node = ref nodes[index];
            potentials[index] = node.Step + (node.Ratio * potentials[node.Parent]);
            queue[tail] = node.FirstChild;
            tail += (node.FirstChild >> 31) + 1;
            queue[tail] = node.Next;
            tail += (node.Next >> 31) + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(int node)
    {
        ref Node own = ref Nodes[node];
        if (own.Parent != None)
        {
            (own.Previous == None ? ref Nodes[own.Parent].FirstChild : ref Nodes[own.Previous].Next) = own.Next;
        }

        if (own.Next != None)
        {
            Nodes[own.Next].Previous = own.Previous;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int node)
    {
        ref Node own = ref Nodes[node];
        (own.Previous, own.Next, Nodes[own.Parent].FirstChild) = (None, Nodes[own.Parent].FirstChild, node);
        if (own.Next != None)
        {
            Nodes[own.Next].Previous = node;
        }
    }

    /// <summary>What it takes to work out potentials: <c>Step + Ratio · (the parent's)</c>.</summary>
    internal struct Node
    {
        public int Parent, FirstChild, Next, Previous;

        /// <summary>What the parent gives for each unit that the node gets.</summary>
        public double Ratio;

        /// <summary>The reduced cost of the link for each unit that the node gets.</summary>
        public double Step;
    }

    /// <summary>What it takes to move flow. All of it is measured in what the node gets.</summary>
    internal struct Link
    {
        public int Way;

        /// <summary>Scratch space for <see cref="Circuit"/>.</summary>
        public int Place;

        /// <summary>How much more the link can bring, which is above 0, and how much less.</summary>
        public double Room, Load;

        public double Cost;
    }
}
