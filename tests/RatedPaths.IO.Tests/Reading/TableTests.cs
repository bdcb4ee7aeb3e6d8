namespace RatedPaths.IO.Tests.Reading;

public class TableTests
{
    private static readonly GraphReadOptions UnitCosts = new() { MissingCost = MissingCost.Use(1) };

    [Theory]
    [InlineData("source,target,cost\na,b,1.5\nb,c,2\n")]
    [InlineData("source,target,cost\r\na,b,1.5\r\nb,c,2")]
    [InlineData("source,target,cost\ra,b,1.5\nb,c,2\r")]
    [InlineData("FROM;To;Weight\na;b;1,5\nb;c;2\n")]
    [InlineData("from\tto\tLength (km)\na\tb\t1.5\nb\tc\t2\n")]
    [InlineData("from|to|distance\na|b|1.5\nb|c|2\n")]
    [InlineData("sep=:\nfrom:to:cost\na:b:1.5\nb:c:2\n")]
    [InlineData(" source , target , cost \n a , \"b\" , 1.5 \n\"b\",\"c\",\"2\"\n")]
    [InlineData("# 5\" pipes\n\nsource,target,cost,\na,b,1.5,\n  \n# more, below\nb,c,2,\n,,,\n")]
    [InlineData("Roads of 2024,,\nRows,2,\n,,\nsource,target,cost\na,b,1.5\nb,c,2\n")]
    [InlineData(",source,target,cost\n0,a,b,1.5\n1,b,c,2\n")]
    [InlineData("cost,note,target,source\n1.5,,b,a\n2,new,c,b\n")]
    [InlineData("source,target,cost,note\na,b,1.5\nb,c,2,\"two\nlines\"\n")]
    [InlineData("~id,~from,~to,~label,dist:int\n7,a,b,road,1.5\n8,b,c,road,2\n")]
    [InlineData("from_node_id,to_node_id,start,end,cost\na,b,3,4,1.5\nb,c,5,6,2\n")]
    [InlineData("Sink,Source,Cost\nb,a,1.5\nc,b,2\n")]
    [InlineData("To city,From city,Cost\nb,a,1.5\nc,b,2\n")]
    [InlineData("EndStation,StartStation,Fare\nb,a,1.5\nc,b,2\n")]
    [InlineData("No.,From,To,Price\n1,a,b,1.5\n2,b,c,2\n")]
    [InlineData("#,From,To,Cost\n1,a,b,1.5\n2,b,c,2\n")]
    [InlineData("Road costs 2024,,\n,,\nFrom city,To city,Cost\na,b,1.5\nb,c,2\n")]
    [InlineData("Kosten im Jahr 2024\nVon;Nach;Kosten\na;b;1,5\nb;c;2\n")]
    [InlineData("Nach;Von;Kosten\nb;a;1,5\nc;b;2\n")]
    [InlineData("Ziel;Start;km\nb;a;1,5\nc;b;2\n")]
    [InlineData("site_a,site_z,km\na,b,1.5\nb,c,2\n")]
    [InlineData("A,De,km\nb,a,1.5\nc,b,2\n")]
    [InlineData("Zielbahnhof;Abfahrtsbahnhof;km\nb;a;1,5\nc;b;2\n")]
    [InlineData("Destination;Origine;km\nb;a;1,5\nc;b;2\n")]
    [InlineData("Zielort;Startort;km\nb;a;1,5\nc;b;2\n")]
    [InlineData("Ciudad de destino;Ciudad de origen;Coste\nb;a;1,5\nc;b;2\n")]
    [InlineData("Arrivée;Gare de départ;Prix\nb;a;1,5\nc;b;2\n")]
    [InlineData("Куда;Откуда;Цена\nb;a;1,5\nc;b;2\n")]
    [InlineData("终点,起点,距离\nb,a,1.5\nc,b,2\n")]
    [InlineData("km,line,to_stop_id,from_stop_id\n1.5,red,b,a\n2,red,c,b\n")]
    [InlineData("start_time,end_time,start_station,end_station,cost\n8:00,8:10,a,b,1.5\n9:00,9:05,b,c,2\n")]
    [InlineData("start_time,end_time,start_station,end_station,cost\n10,20,a,b,1.5\n20,30,b,c,2\n")]
    [InlineData("next_age,age,note,profit\nb,a,x,1.5\nc,b,y,2\n")]
    [InlineData("u,v,length\na,b,1.5\nb,c,2\n")]
    [InlineData("u_id,v_id,length\na,b,1.5\nb,c,2\n")]
    [InlineData("kind,from_uuid,to_uuid,length\nx,a,b,1.5\ny,b,c,2\n")]
    [InlineData(",,a,b,1.5\n,,b,c,2\n")]
    [InlineData("a,b,1.5\nb,c,2\n")]
    [InlineData("a;b;1,5\nb;c;2\n")]
    [InlineData("a b 1.5\n  b \t c   2 # the last\n")]
    [InlineData("a b 1,5\nb c 2,0\n")]
    [InlineData("a b 1.5 road\nb c 2 path\n")]
    [InlineData("Ways from here to there\nfrom to cost\na b 1.5\nb c 2\n")]
    [InlineData("# weight target source\n1.5 b a\n2 c b\n")]
    [InlineData("#source,target,cost\na,b,1.5\nb,c,2\n")]
    [InlineData("%roads\n// and paths\na b 1.5\nb c 2\n")]
    public void A_table_reads_the_same_however_it_was_saved(string content) =>
        new Sample(content).Edges.Should().Be("a>b 1.5; b>c 2");

    [Fact]
    public void The_usual_header_gives_durations_and_needs_no_notice()
    {
        var sample = new Sample("source,target,cost,duration\na,b,-3,0.5\nb,b,0,0\n");
        sample.Edges.Should().Be("a>b -3 @0.5; b>b 0 @0");
        sample.Notices.Should().BeEmpty();
    }

    [Fact]
    public void Vertices_are_spelled_as_in_the_file() =>
        new Sample("from,to,cost\n007,7,1\n7.0,\"Lyon, \"\"FR\"\"\",1\nA,a,1\n\" a\",Al \"Bo\" C,1\n7,999999999,1")
            .Graph.Vertices.Should()
            .Equal("007", "7", "7.0", "Lyon, \"FR\"", "A", "a", " a", "Al \"Bo\" C", "999999999");

    [Fact]
    public void Quotes_keep_the_spaces_in_a_name_of_an_edge_list() =>
        new Sample("\"New York\" \"\"\"Old\"\" Town\" 5").Edges.Should().Be("New York>\"Old\" Town 5");

    [Theory]
    [InlineData("u v\nv w\n", "u>v 1; v>w 1")]
    [InlineData("start,a\nstart,end\n", "start>a 1; start>end 1")]
    [InlineData("source,target,5\nsource,a,2\n", "source>target 5; source>a 2")]
    [InlineData("source,sink,5\na,b,2\n", "source>sink 5; a>b 2")]
    [InlineData("u,v,3\n", "u>v 3")]
    [InlineData("source,target,km\nsource,target,2\n", "source>target 2")]
    [InlineData("Route 1,Route 66\n", "Route 1>Route 66 1")]
    [InlineData("New York City,Route 66\n", "New York City>Route 66 1")]
    [InlineData("a\tRoute 66\n", "a>Route 66 1")]
    [InlineData("<start>,b,2\n", "<start>>b 2")]
    [InlineData("c d 1\na b 2\n", "c>d 1; a>b 2")]
    public void An_edge_that_resembles_something_else_is_kept(string content, string edges) =>
        new Sample(content, UnitCosts).Edges.Should().Be(edges);

    [Theory]
    [InlineData("from,to,km\na,b,2\n", "roads, line 1: took \"km\" for the cost.*")]
    [InlineData(
        "here,there,cost\na,b,2\n", "*\"here\" for the source and \"there\" for the target. Use --source-column*")]
    [InlineData("Roads\nfrom,to,cost\na,b,2\n", "roads, line 1: left line 1 (\"Roads\") aside.")]
    [InlineData("Wege\nvon,nach,km\na,b,2\n", "roads, line 1: left line 1 (\"Wege\") aside.")]
    [InlineData("from,to,cost,Duration_days\na,b,2,3\n", "*left \"Duration_days\" aside*--duration-column*")]
    [InlineData("from,to,cost,TravelTime\na,b,2,3\n", "*left \"TravelTime\" aside*--duration-column*")]
    [InlineData("source,target,2024\na,b,2\n", "*took this row for a header*")]
    [InlineData("from,to,cost\na,b,2\n# b,c,3\n", "roads, line 3: passed over 1 row as commented out.*")]
    [InlineData("from,to,cost,duration\na,b,2,\n", "roads, line 2: gave duration 1 to 1 row with no duration.")]
    public void What_was_inferred_is_told(string content, string notice)
    {
        new Sample(content).Edges.Should().Be("a>b 2");
        new Sample(content).Notices.Should().ContainMatch(notice);
    }

    [Theory]
    [InlineData("u,v,length,travel_time\na,b,2,3\n")]
    [InlineData("a b {'length': 2, 'travel_time': 3}")]
    public void A_length_that_is_taken_over_a_time_is_told(string content)
    {
        new Sample(content).Notices.Should().ContainMatch("*--cost-column \"travel_time\"*in place of \"length\"*");
        new Sample(content, new() { CostColumn = "travel_time" }).Edges.Should().Be("a>b 3");
    }

    [Fact]
    public void An_export_of_Neo4j_gives_its_nodes_and_then_its_relationships()
    {
        const string Export = """
            "_id","_labels","name","length","_start","_end","_type","km"
            "0",":Town","Ash","9",,,,
            "1",":Town","Elm","",,,,
            "2",":Town","Oak","",,,,
            ,,,,"2","0","ROAD","4"
            """;
        new Sample(Export).Edges.Should().Be("2>0 4");
        new Sample(Export, new() { VertexNames = "name" }).Graph.Vertices.Should().Equal("Ash", "Elm", "Oak");
    }

    [Fact]
    public void A_name_may_start_with_a_comment_mark()
    {
        var sample = new Sample("from,to,cost\n#cats,#dogs,2\n#a remark\n#dogs,b,3\n");
        sample.Edges.Should().Be("#cats>#dogs 2; #dogs>b 3");
        sample.Notices.Should().ContainSingle().Which.Should().StartWith("roads, from line 2: kept 2 rows");
    }

    [Theory]
    [InlineData("from,to,weight,length\na,b,1,2\n", "roads, line 1: *\"weight\", \"length\". Use --cost-column*")]
    [InlineData("from,to,toll,km\na,b,1,2\n", "roads, line 1: *\"toll\", \"km\". Use --cost-column*")]
    [InlineData("a,b,1,1700000000\n", "roads, line 1: *--cost-column*")]
    [InlineData("New York Boston 5\n", "roads, line 1: *--cost-column*")]
    [InlineData("id,from,to\n1,a,b\n", "roads, line 1: *--cost-column*--missing-cost*")]
    [InlineData("x,y,z,cost\na,b,c,1\n", "roads, line 1: *--source-column and --target-column*")]
    [InlineData("from,to,cost\na,b,1,5\n", "roads, line 2: the row has 4 cells, but line 1 has 3.*")]
    [InlineData("from,to,cost\n\"a\r\nb\",c,1\n\nTotal,,1\n", "roads, line 5: the target is missing.*")]
    [InlineData("a,b,oops\nb,c,1\n", "roads, line 1: cost \"oops\" is not a number.*")]
    [InlineData("from,to,cost\n5\" pipe,b,1\n6\" pipe,c,2\n", "roads, line 2: a quote is left open*")]
    [InlineData("from,to,cost,note\na,b,1,\"new\nb,c,2,old\n", "roads, line 2: a quote is left open*")]
    [InlineData("from,to,cost,duration\na,b,1,-1\n", "roads, line 2: duration \"-1\" *--duration-column*")]
    [InlineData("a:b:1\n", "roads, line 1: *--delimiter*")]
    [InlineData("from,to,cost\n", "roads, line 1: the file has no edges.")]
    [InlineData("from,to,cost\na,b,#DIV/0!\n", "roads, line 2, column 3: cost \"#DIV/0!\" is a spreadsheet's error*")]
    [InlineData("from;to;cost;duration\na;b;1;#WERT!\n", "roads, line 2, column 4: duration *spreadsheet's error*")]
    [InlineData("from,to,cost\n#N/A,b,1\n", "roads, line 2, column 1: source \"#N/A\" is a spreadsheet's error*")]
    public void An_error_gives_the_place_and_the_remedy(string content, string message) =>
        new Sample(content).Error.Should().Match(message);

    [Theory]
    [InlineData("X", "y", "Toll", "days")]
    [InlineData("2", "1", "4", "3")]
    public void Columns_are_chosen_by_name_or_number(string source, string target, string cost, string duration) =>
        new Sample(
            "y,x,days,toll\nb,a,2,5\n",
            new() { SourceColumn = source, TargetColumn = target, CostColumn = cost, DurationColumn = duration })
            .Edges.Should().Be("a>b 5 @2");

    [Fact]
    public void Column_numbers_are_not_taken_for_the_names_in_a_header()
    {
        var reversed = UnitCosts with { SourceColumn = "2", TargetColumn = "1" };
        new Sample("1,2,5\n", reversed).Edges.Should().Be("2>1 5");
        new Sample("source,target\na,b\n", reversed).Edges.Should().Be("b>a 1");
    }

    [Theory]
    [InlineData("toll")]
    [InlineData("0")]
    [InlineData("4")]
    public void A_column_that_does_not_exist_is_refused(string column) =>
        new Sample("from,to,km\na,b,1\n", new() { CostColumn = column }).Error.Should()
            .Be($"roads, line 1: --cost-column names \"{column}\", but the columns are \"from\", \"to\", \"km\".");

    [Theory]
    [InlineData("2", null, "*\"to\" cannot be both the target and the cost*start at 1.")]
    [InlineData(null, "from", "*\"from\" cannot be both the source and the duration*")]
    public void The_numbers_of_vertices_are_not_taken_for_values(string? cost, string? duration, string message) =>
        new Sample("from,to,cost\n1,2,5\n", new() { CostColumn = cost, DurationColumn = duration })
            .Error.Should().Match(message);

    [Theory]
    [InlineData("from,to,cost,time\na,b,2,3\n", "none")]
    [InlineData("from,to,cost,timestamp\na,b,2,1700000000\n", null)]
    [InlineData("from,to,cost,travel_time,duration\na,b,2,3,4\n", null)]
    public void A_column_of_times_is_not_offered_for_durations_where_those_are_clear(
        string content, string? duration) =>
        new Sample(content, new() { DurationColumn = duration }).Notices.Should()
            .NotContainMatch("*--duration-column*");

    [Fact]
    public void A_first_column_that_counts_the_rows_is_not_assumed_to_be_the_source() =>
        new Sample("0,a,b,5\n1,b,c,6\n", new() { CostColumn = "4" }).Error.Should().Contain("--source-column");

    [Fact]
    public void Costs_and_durations_can_be_switched_off_or_exchanged()
    {
        const string Table = "from,to,distance,duration\na,b,900,60\n";
        new Sample(Table, new() { DurationColumn = "none" }).Edges.Should().Be("a>b 900");
        new Sample(Table, new() { CostColumn = "duration" }).Edges.Should().Be("a>b 60");
        new Sample(Table, UnitCosts with { CostColumn = "none" }).Edges.Should().Be("a>b 1 @60");
    }

    [Fact]
    public void Every_delimiter_that_the_options_accept_parts_cells()
    {
        foreach (char delimiter in "\t !$%&'()*+,-./:;<=>?@[\\]^_`{|}~")
        {
            new Sample($"a{delimiter}b{delimiter}2", new() { Delimiter = delimiter }).Edges.Should().Be("a>b 2");
        }
    }

    [Theory]
    [InlineData("Source,Target,Type,Weight\na,b,Undirected,1\nb,c,Directed,2\n", "a>b 1; b>a 1; b>c 2")]
    [InlineData("from,to,cost,directed\na,b,1,FALSE\nb,c,2,TRUE\n", "a>b 1; b>a 1; b>c 2")]
    [InlineData("# Undirected graph: roads\na b 1\n", "a>b 1; b>a 1")]
    [InlineData("% sym posweighted\na b 1\n", "a>b 1; b>a 1")]
    [InlineData("# not an undirected graph\na b 1\n", "a>b 1")]
    public void A_table_may_say_that_its_edges_are_undirected(string content, string edges) =>
        new Sample(content).Edges.Should().Be(edges);

    [Theory]
    [InlineData("from,to,Fahrzeit\na,b,0:30")]
    [InlineData("from,to,price\na,b,$5")]
    [InlineData("from,to,cost\na,b,1\nfrom,to,cost\nb,c,2")]
    [InlineData("Plant,x,y\np,1,\nq,2,3")]
    [InlineData("4 9\n1 2 5\n2 3 1")]
    public void No_cost_is_offered_for_what_is_more_likely_a_label_or_another_layout(string content) =>
        new Sample(content).Error.Should().NotContain("--missing-cost");

    [Fact]
    public void A_pair_of_names_makes_a_header_even_with_no_costs_below_it() =>
        new Sample("from_stop_id,to_stop_id\nS1,S2\n", UnitCosts).Edges.Should().Be("S1>S2 1");

    [Theory]
    [InlineData("from_zone,to_zone,from_stop,to_stop,cost\n1,2,a,b,5")]
    [InlineData("i,j,start_year,end_year,cost\na,b,1,2,5\nb,c,2,3,5")]
    [InlineData("Airport1,Airport2,departure,arrival,price\nAMS,LHR,8,9,100")]
    public void Of_two_pairs_of_columns_neither_is_guessed(string content) =>
        new Sample(content).Error.Should().Contain("--source-column");

    [Theory]
    [InlineData("# ", "from,to,cost\n", "a,b,1.5\nb,c,2\n")]
    [InlineData("#", "from,to,km\n", "a,b,1.5\nb,c,2\n")]
    [InlineData("%", "", "a b 1.5\nb c 2\n")]
    [InlineData("// ", "", "a,b,1.5\nb,c,2\n")]
    public void A_table_is_found_after_any_number_of_comments(string mark, string header, string rows)
    {
        string comments = string.Concat(Enumerable.Repeat($"{mark}{new string('x', 70)} and so on\n", 20_000));

        new Sample(comments + header + rows).Edges.Should().Be("a>b 1.5; b>c 2");
        new Sample(comments + header + rows + "c,d\n".Replace(',', rows[1])).Error
            .Should().StartWith($"roads, line {(header == "" ? 20_003 : 20_004)}:");
    }

    [Fact]
    public void An_undirected_edge_becomes_the_edge_and_then_its_reverse() =>
        new Sample("from,to,cost,type\na,b,1,undirected\nb,c,2,\n", new() { Undirected = true })
            .Edges.Should().Be("a>b 1; b>a 1; b>c 2; c>b 2");
}
