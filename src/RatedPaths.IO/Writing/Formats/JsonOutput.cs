using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>Where the JSON of an answer goes: here, into a serializer's writer, which has its own layout.</summary>
internal class JsonOutput(Utf8JsonWriter json)
{
    public Utf8JsonWriter Json => json;

    /// <summary>Adds an array of objects to the answer's own object. Only another such array may follow.</summary>
    public virtual void WriteList<T>(string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Marks a place at which what has been written may be sent on.</summary>
    public virtual void Drain()
    {
    }

    /// <summary>Ends the answer's own object.</summary>
    public virtual void EndObject() => json.WriteEndObject();
}
