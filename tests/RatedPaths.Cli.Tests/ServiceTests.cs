using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RatedPaths.Cli.Tests;

/// <summary>Runs the sample service in a process of its own, on a free port of the loopback address.</summary>
public sealed class ServiceTests(ServiceTests.Service service) : IClassFixture<ServiceTests.Service>
{
    private const string Edges = """
        [{"from": "a", "to": "b", "cost": 1, "duration": 2}, {"from": "b", "to": "c", "cost": 5}]
        """;

    [Theory]
    [InlineData("a", "c", "optimal", 1 + (5 * 4.0))]
    [InlineData("c", "a", "unreachable", null)]
    public async Task A_path_comes_back_as_the_command_writes_it(string from, string to, string outcome, double? cost)
    {
        string trip = $$"""{"edges": {{Edges}}, "source": "{{from}}", "sink": "{{to}}", "lambda": 2}""";

        JsonNode answer = JsonNode.Parse(await service.Post("/path", trip, HttpStatusCode.OK));

        ((string)answer["results"][0]["outcome"], (double?)answer["results"][0]["cost"]).Should().Be((outcome, cost));
        answer.ToJsonString().Should().Be(Tool.Run(
            "source,target,cost,duration\na,b,1,2\nb,c,5,1",
            $"path - --source {from} --sink {to} --lambda 2 --format json").Json.ToJsonString());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("svg")]
    public async Task A_large_file_is_read_from_the_request_and_its_tree_is_written_to_the_response(string format)
    {
        string file = Tool.Chain(30_000);

        string answer = await service.Post($"/tree.{format}?sink=v9000&lambda=0.5", file, HttpStatusCode.OK);

        answer.Should().Be(Tool.Run(file, $"tree - --sink v9000 --lambda 0.5 --format {format}").Answer);
    }

    [Theory]
    [InlineData("/tree.csv?sink=b&lambda=1", "source,target,cost\na,b,1\nb,c,x", "*line 3*")]
    [InlineData("/tree.svg?sink=z&lambda=1", "source,target,cost\na,b,1", "*no vertex \"z\"*")]
    [InlineData("/path", """{"edges": [{"from": "a", "to": "b"}], "source": "a", "sink": "b"}""", "*[0]*\"cost\"*")]
    public async Task Bad_input_is_answered_with_its_cause(string route, string body, string cause) =>
        ((string)JsonNode.Parse(await service.Post(route, body, HttpStatusCode.BadRequest))["detail"])
            .Should().Match(cause);

    public sealed class Service : IDisposable
    {
        private readonly Process _process = Tool.Start("RouteService", "--urls", "http://127.0.0.1:0");
        private readonly HttpClient _client = new(new HttpClientHandler { UseProxy = false });

        public Service()
        {
            while (_client.BaseAddress is null)
            {
                string line = _process.StandardOutput.ReadLine()
                    ?? throw new InvalidOperationException(_process.StandardError.ReadToEnd());
                Match address = Regex.Match(line, @"listening on: (http://127\.0\.0\.1:\d+)");
                _client.BaseAddress = address.Success ? new(address.Groups[1].Value) : null;
            }

            _ = _process.StandardOutput.ReadToEndAsync();
        }

        public async Task<string> Post(string route, string body, HttpStatusCode expected)
        {
            string type = body[0] == '{' ? "application/json" : "text/csv";
            using var content = new StringContent(body, Encoding.UTF8, type);
            using HttpResponseMessage response = await _client.PostAsync(route, content);
            string text = await response.Content.ReadAsStringAsync();
            response.StatusCode.Should().Be(expected, text);
            return text;
        }

        public void Dispose()
        {
            _client.Dispose();
            _process.Kill();
            _process.Dispose();
        }
    }
}
