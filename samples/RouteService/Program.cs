// A web service that answers questions about the edges that it is sent. It listens on this machine alone.
using System.Text.Json;
using Microsoft.AspNetCore.Http.Timeouts;
using RatedPaths;
using RatedPaths.IO;
using RatedPaths.Pictures;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json =>
    json.SerializerOptions.Converters.Add(new RatedJsonConverter<string>()));

// A request's token then stops the solver when the time is up, as it does when the client leaves.
builder.Services.AddRequestTimeouts(limits =>
    limits.DefaultPolicy = new RequestTimeoutPolicy { Timeout = TimeSpan.FromSeconds(30) });
builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
WebApplication app = builder.Build();
app.UseRequestTimeouts();
app.Use(AnswerBadInputWith400);

app.MapPost("/path", (Trip trip, CancellationToken token) =>
    RatedProblem.On<string>([.. trip.Edges ?? []]).At(trip.Lambda).To(trip.Sink).FindPath(trip.Source, null, token));

// The body is a file of edges, in any format that the library reads.
app.MapPost("/tree.csv", async (HttpContext http, string sink, double lambda, CancellationToken token) =>
{
    RatedGraph<string> graph = await GraphReader.ReadAsync(http.Request.Body, null, token);
    PathTree<string> tree = RatedProblem.On(graph).At(lambda).To(sink).FindTree(null, token);
    http.Response.ContentType = "text/csv; charset=utf-8";
    await ResultWriter.WriteAsync(http.Response.Body, tree, ResultFormat.Csv, cancellationToken: token);
});

app.MapPost("/tree.svg", async (HttpRequest request, string sink, double lambda, CancellationToken token) =>
{
    RatedGraph<string> graph = await GraphReader.ReadAsync(request.Body, null, token);
    PathTree<string> tree = RatedProblem.On(graph).At(lambda).To(sink).FindTree(null, token);
    return Results.Text(tree.ToSvg(null, token), "image/svg+xml");
});

app.Run();

// The library's messages name the cause and the place, so the client gets them as they are.
static async Task AnswerBadInputWith400(HttpContext http, RequestDelegate next)
{
    try
    {
        await next(http);
    }
    catch (Exception error) when (CauseOf(error) is string cause && !http.Response.HasStarted)
    {
        await Results.Problem(cause, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(http);
    }
}

static string? CauseOf(Exception error) => error switch
{
    BadHttpRequestException { InnerException: JsonException json } => $"{json.Path}: {json.Message}",
    BadHttpRequestException { StatusCode: StatusCodes.Status400BadRequest } => error.Message,
    ArgumentException or GraphFormatException => error.Message,
    _ => null,
};

internal sealed record Trip(RatedEdge<string>[]? Edges, string Source, string Sink, double Lambda = 1);
