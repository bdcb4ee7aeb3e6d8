namespace RatedPaths.IO.Tests.Reading;

public class MatrixTests
{
    private const string Bare = "0 2 0 0\n0 0 3 0\n0 0 0 1\n4 0 0 0\n";

    [Theory]
    [InlineData(",a,b,c\na,0,7,\nb,,0,4.5\nc,2,,0\n")]
    [InlineData("From/To;a;b;c\na;-;7;-\nb;-;-;4,5\nc;2;-;-\n")]
    [InlineData("#\ta\tb\tc\na\t0\t7\tInf\nb\t∞\t0\t4.5\nc\t2\tinfinity\t0\n")]
    [InlineData("Costs of 2024,,,\n,,,\nkm,a,b,c\na,0,7,\n\nb,,0,4.5\nc,2,,0\n,,,\nSource: survey,,,\n")]
    [InlineData(",,,,\n,,a,b,c\n,a,0,7,\n,b,,0,4.5\n,c,2,,0\n")]
    [InlineData("\"a\",\"b\",\"c\"\n\"a\",0,7,-\n\"b\",-,0,4.5\n\"c\",2,-,0\n")]
    [InlineData("Road costs 2024\n   a  b  c\na  0  7  -\nb  -  0  4.5\nc  2  -  0\n")]
    [InlineData("From town a b c\na 0 7 -\nb - 0 4.5\nc 2 - 0\n")]
    [InlineData(",a,b,c,Total\na,0,7,,7\nb,,0,4.5,4.5\nc,2,,0,2\nTotal,2,7,4.5,13.5\n")]
    [InlineData("a,b,c\n0,7,0\n0,0,4.5\n2,0,0\n")]
    [InlineData("3\na 0 7 0\nb 0 0 4.5\nc 2 0 0\n")]
    [InlineData(",A,B,C\na,0,7,\nb,,0,4.5\nc,2,,0\n")]
    [InlineData(",0,1,2\na,0,7,\nb,,0,4.5\nc,2,,0\n")]
    [InlineData(",a,b,c\n0,0,7,\n1,,0,4.5\n2,2,,0\n")]
    [InlineData(",a,,c\na,0,7,\nb,,0,4.5\n,2,,0\n")]
    [InlineData("km,a,b,c\na,x,7,\nb,,x,4.5\nc,2,,x\n")]
    [InlineData("km,a,b,c\na,0,7,,checked\nb,,0,4.5\nc,2,,0,new\n")]
    [InlineData(",a,b,c,\na,0,7,,7\nb,,0,4.5,4.5\nc,2,,0,2\n,2,7,4.5,13.5\n")]
    [InlineData("Miles,,a,b,c\na,1 Main St,0,7,\nb,2 Oak St,,0,4.5\nc,3 Elm St,2,,0\n")]
    [InlineData("zone,,E,W,W\ntown,,a,b,c\nzone,town,,,\nE,a,0,7,\nW,b,,0,4.5\nW,c,2,,0\n")]
    [InlineData(",,To,,\n,,a,b,c\nFrom,a,0,7,\n,b,,0,4.5\n,c,2,,0\n")]
    [InlineData("Town,Zip,a,b,c\na,501,0,7,\nb,502,,0,4.5\nc,503,2,,0\n")]
    public void A_matrix_reads_the_same_however_it_was_saved(string content)
    {
        var sample = new Sample(content);
        sample.Edges.Should().Be("a>b 7; b>c 4.5; c>a 2");
        sample.Graph.Vertices.Should().Equal("a", "b", "c");
        sample.Notices.Should().ContainMatch("*matrix of 3 vertices*rows are sources*");
    }

    [Theory]
    [InlineData(Bare)]
    [InlineData("4\n" + Bare)]
    [InlineData("4 4\n" + Bare)]
    [InlineData(",2,,\n,,3,\n,,,1\n4,,,\n")]
    [InlineData("0.0e+00,2.0e+00,inf,inf\ninf,0.0e+00,3,inf\ninf,inf,0,1\n4,inf,inf,0\n")]
    [InlineData(",1,2,3,4\n1,0,2,0,0\n2,0,0,3,0\n3,0,0,0,1\n4,4,0,0,0\n")]
    [InlineData("1,2,3,4\n0,2,0,0\n0,0,3,0\n0,0,0,1\n4,0,0,0\n")]
    [InlineData("  1 2 3 4\n1 0 2 0 0\n2 0 0 3 0\n3 0 0 0 1\n4 4 0 0 0\n")]
    public void Vertices_are_numbered_from_1(string content) =>
        new Sample(content).Edges.Should().Be("1>2 2; 2>3 3; 3>4 1; 4>1 4");

    [Theory]
    [InlineData("0")]
    [InlineData("")]
    [InlineData("-")]
    public void The_first_row_of_a_symmetric_matrix_is_not_taken_for_labels(string diagonal) =>
        new Sample("x,5,7,9\n5,x,3,4\n7,3,x,2\n9,4,2,x".Replace("x", diagonal)).Graph.Vertices
            .Should().Equal("1", "2", "3", "4");

    [Theory]
    [InlineData(",source,a,sink\nsource,,1,\na,,,2\nsink,,,", "source>a 1; a>sink 2")]
    [InlineData(",a,b\nb,1,0\na,0,2", "b>a 1; a>b 2")]
    [InlineData(",a,b\na,3,1\nb,2,0", "a>a 3; a>b 1; b>a 2")]
    [InlineData(",Rome,Oslo,Lima\nMill,1,2,\nMine,4,,6", "Mill>Rome 1; Mill>Oslo 2; Mine>Rome 4; Mine>Lima 6")]
    [InlineData("Year,1,2,3\n0,8,18,31\n1,,10,21\n2,,,12", "0>1 8; 0>2 18; 0>3 31; 1>2 10; 1>3 21; 2>3 12")]
    [InlineData(",2020,2021,2022\n2020,,,11\n2021,,,\n2022,12,,", "2020>2022 11; 2022>2020 12")]
    [InlineData(",1,2,3,4\n1,,5,8,\n2,,,,\n3,,2,,7\n4,6,,,", "1>2 5; 1>3 8; 3>2 2; 3>4 7; 4>1 6")]
    [InlineData(",30,10,20\n30,0,1,0\n10,0,0,2\n20,3,0,0", "30>10 1; 10>20 2; 20>30 3")]
    [InlineData("t,1.0,2.0,3.0,Sum\n1.0,,5,,5\n2.0,,,6,6\nSum,,5,6,11\nBy hand", "1.0>2.0 5; 2.0>3.0 6")]
    public void Labels_say_which_vertices_a_cell_joins(string content, string edges) =>
        new Sample(content).Edges.Should().Be(edges);

    [Theory]
    [InlineData("8 18 31\n10 21\n12")]
    [InlineData("0 8 18 31\n0 10 21\n0 12\n0")]
    [InlineData(",8,18,31\n,,10,21\n,,,12\n,,,")]
    [InlineData("0,8,18,31\n,0,10,21\n,,0,12\n,,,0")]
    [InlineData("0 8 18 31\n0 0 10 21\n0 0 0 12\n0 0 0 0")]
    [InlineData("  1 2 3 4\n1 8 18 31\n2 10 21\n3 12")]
    public void An_upper_triangle_is_directed(string content)
    {
        var sample = new Sample(content);
        sample.Edges.Should().Be("1>2 8; 1>3 18; 1>4 31; 2>3 10; 2>4 21; 3>4 12");
        sample.Notices.Should().ContainMatch("*triangle*--undirected*");
    }

    [Theory]
    [InlineData("5\n7 3\n9 4 2")]
    [InlineData("0\n5 0\n7 3 0\n9 4 2 0")]
    [InlineData("0,,,\n5,0,,\n7,3,0,\n9,4,2,0")]
    [InlineData(",1,2,3,4\n1\n2,5\n3,7,3\n4,9,4,2")]
    [InlineData(",1,2,3\n2,5,,\n3,7,3,\n4,9,4,2")]
    public void A_lower_triangle_goes_both_ways_on_request(string content)
    {
        new Sample(content).Edges.Should().Be("2>1 5; 3>1 7; 3>2 3; 4>1 9; 4>2 4; 4>3 2");
        new Sample(content).Notices.Should().ContainMatch("*triangle*--undirected*");
        var both = new Sample(content, new() { Undirected = true });
        both.Edges.Should().StartWith("2>1 5; 1>2 5; 3>1 7; 1>3 7;");
        both.Notices.Should().NotContainMatch("*triangle*");
    }

    [Theory]
    [InlineData("0", MatrixZero.Auto, "a>b 7; c>a 2", "*for no edge*--matrix-zero cost*")]
    [InlineData("-", MatrixZero.Auto, "a>b 7; a>c 0; b>a 0; b>c 0; c>a 2", "*for a cost*--matrix-zero none*")]
    [InlineData("0", MatrixZero.Cost, "a>b 7; a>c 0; b>a 0; b>c 0; c>a 2; c>b 0", "*matrix of 3*")]
    [InlineData("-", MatrixZero.NoEdge, "a>b 7; c>a 2", "*matrix of 3*")]
    public void A_zero_is_a_cost_if_any_cell_marks_no_edge(string last, MatrixZero zero, string edges, string notice)
    {
        var sample = new Sample($",a,b,c\na,0,7,0\nb,0,0,0\nc,2,{last},0", new() { MatrixZero = zero });
        sample.Edges.Should().Be(edges);
        sample.Notices.Should().ContainMatch(notice);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_matrix_larger_than_the_sample_is_read_whole(bool labelled)
    {
        const int Size = 1_100;
        string Row(int from) => (labelled ? $"v{from}," : "") +
            string.Join(',', Enumerable.Range(1, Size).Select(to => to == (from % Size) + 1 ? from : 0)) + "\n";
        string header = labelled ? string.Concat(Enumerable.Range(1, Size).Select(to => $",v{to}")) + "\n" : "";
        string prefix = labelled ? "v" : "";

        new Sample(header + string.Concat(Enumerable.Range(1, Size).Select(Row))).Graph.Edges
            .Select(edge => (edge.Source, edge.Target, edge.Cost)).Should().Equal(Enumerable.Range(1, Size)
                .Select(from => ($"{prefix}{from}", $"{prefix}{(from % Size) + 1}", (double)from)));
    }

    [Theory]
    [InlineData("0 5 7\n5 0 2\n7 2 0", "0>5 7; 5>0 2; 7>2 0")]
    [InlineData("1,2,3\n2,3,5\n3,1,4", "1>2 3; 2>3 5; 3>1 4")]
    [InlineData("1 2 3\n2 3 5\n1 3 4", "1>2 3; 2>3 5; 1>3 4")]
    [InlineData("s,1,5\n1,2,3\n5,2,1", "s>1 5; 1>2 3; 5>2 1")]
    [InlineData("i,j,km\n1,2,3\n2,3,5\n3,1,4", "1>2 3; 2>3 5; 3>1 4")]
    [InlineData(",i,j,km\n0,1,2,3\n1,2,3,5\n2,3,1,4", "1>2 3; 2>3 5; 3>1 4")]
    [InlineData(",u,v,cost\ne1,1,2,3\ne2,2,3,5", "1>2 3; 2>3 5")]
    [InlineData("from,to,cost\n0,1,5\n1,0,2\n1,2,0", "0>1 5; 1>0 2; 1>2 0")]
    [InlineData("u,v,w\n0,1,5\n1,0,2\n1,2,0", "0>1 5; 1>0 2; 1>2 0")]
    [InlineData("u v cost x\n0 1 5 1\n1 0 2 1\n1 2 0 1\n2 1 3 1", "0>1 5; 1>0 2; 1>2 0; 2>1 3")]
    [InlineData("\ti\tj\tkm\n0\t0\t3\t4\n1\t1\t4\t2\n2\t0\t4\t0\n3\t1\t1\t0", "0>3 4; 1>4 2; 0>4 0; 1>1 0")]
    public void A_list_of_edges_that_happens_to_be_square_stays_one(string content, string edges) =>
        new Sample(content).Edges.Should().Be(edges);

    [Fact]
    public void The_options_decide_what_the_content_does_not()
    {
        const string Three = "0 5 0\n0 0 2\n7 0 0";
        new Sample(Three).Notices.Should().ContainMatch("*--input-format matrix*");
        new Sample(Three, new() { Format = GraphFormat.Matrix }).Edges.Should().Be("1>2 5; 2>3 2; 3>1 7");
        new Sample("Plant,x,y\np,1,2\nq,3,", new() { Format = GraphFormat.Matrix })
            .Edges.Should().Be("p>x 1; p>y 2; q>x 3");
        new Sample(Bare, new() { CostColumn = "3" }).Edges.Should().StartWith("0>2 0; 0>0 3");
    }

    [Theory]
    [InlineData("1 2 5 1\n2 3 4 1\n3 4 1 2\n1 4 9 1", "*--cost-column*--input-format matrix*")]
    [InlineData("Plant,x,y,z\np,1,2,3\nq,4,5,6", "*--input-format matrix*")]
    [InlineData(",a,b,c\na,0,1,2\nb,3,0,#DIV/0!\nc,4,5,0", "roads, line 3, column 4: *spreadsheet's error*")]
    [InlineData(",a,b,c\na,0,1,2\nb,3,0,far\nc,4,5,0", "roads, line 3, column 4: cost \"far\" is not a number*")]
    [InlineData(",a,b,c\na,0,1,2\nb,3,0,1\nb,4,5,0", "roads, line 4: two rows have the label \"b\"*")]
    [InlineData("a b c\na 0 1 2\nb 3 1\nc 4 5 0", "roads, line 3: the row has 2 costs*")]
    [InlineData("Year,1,2,3\n0,8,18,31\n1,10,21\n2,12", "roads, line 3: each row is shorter*")]
    public void An_error_gives_the_place_and_the_remedy(string content, string message) =>
        new Sample(content).Error.Should().Match(message);

    [Fact]
    public void A_symmetric_block_of_costs_is_no_pair_of_labels() => new Sample(
        "a,b,c,d,e,f\n,,,62,71,60\n,,,68,31,71\n,,,79,7,41\n62,68,79,,21,53\n71,31,7,21,,33\n60,71,41,53,33,")
        .Edges.Should().StartWith("a>d 62; a>e 71; a>f 60; b>d 68;").And.EndWith("f>d 53; f>e 33");

    [Theory]
    [InlineData("0,1,2,3")]
    [InlineData("1,2,3,4")]
    [InlineData("501,77,90,12")]
    public void Numbers_above_a_matrix_with_a_blank_row_are_told_as_possible_labels(string labels)
    {
        string content = $"{labels}\n,5,8,\n,,2,4\n,,,3\n";
        string[] name = labels.Split(',');

        new Sample(content + ",,,").Notices.Should().ContainMatch("*write - in the row that is empty*labels top*");
        new Sample(content + "-,,,", new() { MatrixLabels = MatrixLabels.Top }).Edges
            .Should().StartWith($"{name[0]}>{name[1]} 5;").And.EndWith($"{name[2]}>{name[3]} 3");
    }

    [Theory]
    [InlineData("a,9999,4,5\nb,4,9999,2\nc,5,2,9999", 3)]
    [InlineData("a,9999,4,5\nb,3,9999,2\nc,5,2,9999", 6)]
    [InlineData("a,6,4,5\nb,4,6,2\nc,5,2,6", 6)]
    public void A_symmetric_square_whose_diagonal_bars_loops_has_one_set_of_vertices(string rows, int vertices) =>
        new Sample($",NYC,BOS,CHI\n{rows}").Graph.VertexCount.Should().Be(vertices);

    [Fact]
    public void Numbers_above_a_matrix_with_loops_are_labels_if_it_is_said_to_be_one()
    {
        const string Content = "101,200,803,506\n2,12,30,25\n12,3,9,17\n30,9,1,6\n25,17,6,2";

        new Sample(Content).Error.Should().EndWith("use --input-format matrix.");
        new Sample(Content, new() { Format = GraphFormat.Matrix }).Edges.Should().StartWith("101>101 2; 101>200 12;");
    }

    [Fact]
    public void A_label_on_one_side_only_is_told() =>
        new Sample(",a,b,Elm\na,0,1,2\nb,3,0,1\nElmm,4,5,6").Notices
            .Should().ContainMatch("*one side*\"Elm\", \"Elmm\"*");

    [Theory]
    [InlineData(",X,Y,Z\nX,0,5,9\nY,5,0,3\nZ,9,3,0")]
    [InlineData(",X,Y,Z\nX,,5,9\nY,5,,3\nZ,9,3,")]
    [InlineData("0,X,Y,Z\nX,0,5,9\nY,5,0,3\nZ,9,3,0")]
    [InlineData(",X.0,Y.0,Z.0\nX,0,5,9\nY,5,0,3\nZ,9,3,0")]
    [InlineData("X Y Z\nX 0 5 9\nY 5 0 3\nZ 9 3 0")]
    [InlineData("X,0,5,9\nY,5,0,3\nZ,9,3,0")]
    [InlineData(",,1,2,3\n,,X,Y,Z\n1,X,0,5,9\n2,Y,5,0,3\n3,Z,9,3,0")]
    [InlineData(",1,2,3\n,X,Y,Z\nX,0,5,9\nY,5,0,3\nZ,9,3,0")]
    [InlineData(",,X,Y,Z\n1,X,0,5,9\n2,Y,5,0,3\n3,Z,9,3,0")]
    [InlineData(",no,1,2,3\n,zip,X,Y,Z\nno,zip,,,\n1,X,0,5,9\n2,Y,5,0,3\n3,Z,9,3,0")]
    public void Postcodes_are_labels_and_no_costs(string layout)
    {
        static string Fill(string text) => text.Replace("X", "80331").Replace("Y", "10115").Replace("Z", "20095");

        new Sample(Fill(layout)).Edges.Should().Be(Fill("X>Y 5; X>Z 9; Y>X 5; Y>Z 3; Z>X 9; Z>Y 3"));
    }

    [Theory]
    [InlineData(",4,5\n1,10,20\n2,40,50", "1>4 10; 1>5 20; 2>4 40; 2>5 50")]
    [InlineData(",ELM,ASH\nAsh,1,2\nElm,3,4", "Ash>Elm 1; Ash>Ash 2; Elm>Elm 3; Elm>Ash 4")]
    [InlineData(",X7,X3\n7,1,2\n3,3,4", "7>7 1; 7>3 2; 3>7 3; 3>3 4")]
    [InlineData(",a,A\nA,1,2\na,3,4", "A>a 1; A>A 2; a>a 3; a>A 4")]
    [InlineData(",0,1,2\n1,0,4,5\n2,6,0,7\n3,8,9,0", "1>2 4; 1>3 5; 2>1 6; 2>3 7; 3>1 8; 3>2 9")]
    [InlineData(",a,b,Sink\na,,1,5\nb,2,,3\nSource,4,6,", "a>b 1; a>Sink 5; b>a 2; b>Sink 3; Source>a 4; Source>b 6")]
    [InlineData(",,N,N\n,,Rome,Oslo\nE,Mill,1,2\nE,Mine,3,4", "Mill>Rome 1; Mill>Oslo 2; Mine>Rome 3; Mine>Oslo 4")]
    [InlineData(",A+,B+\nA-,6,8\nB-,3,1", "A->A+ 6; A->B+ 8; B->A+ 3; B->B+ 1")]
    [InlineData("id,0,1\n0,-,7\n1,8,-", "0>1 7; 1>0 8")]
    public void The_top_and_the_side_are_paired_as_the_content_bears_out(string content, string edges) =>
        new Sample(content).Edges.Should().Be(edges);

    [Theory]
    [InlineData(",5,7,9\n5,,3,4\n7,3,,2\n9,4,2,", MatrixLabels.Both, "5>7 3; 5>9 4; 7>5 3; 7>9 2; 9>5 4; 9>7 2")]
    [InlineData(",x,y\na,0,1\nb,2,0", MatrixLabels.Both, "a>y 1; b>x 2")]
    [InlineData(",4,5\n1,6,7\n2,8,9", MatrixLabels.None, "1>2 4; 1>3 5; 2>1 1; 2>2 6; 2>3 7; 3>1 2; 3>2 8; 3>3 9")]
    public void Where_two_readings_fit_the_option_is_named_and_decides(
        string content, MatrixLabels labels, string edges)
    {
        new Sample(content).Notices.Should().ContainMatch("*--matrix-labels*");
        new Sample(content, new() { MatrixLabels = labels }).Edges.Should().Be(edges);
    }

    [Theory]
    [InlineData("7,9\n1,2\n3,4", MatrixLabels.Top, "7>7 1; 7>9 2; 9>7 3; 9>9 4")]
    [InlineData("7,1,2\n9,3,4", MatrixLabels.Side, "7>7 1; 7>9 2; 9>7 3; 9>9 4")]
    public void Labels_may_be_on_one_side_on_request(string content, MatrixLabels labels, string edges) =>
        new Sample(content, new() { MatrixLabels = labels }).Edges.Should().Be(edges);

    [Theory]
    [InlineData("c", 2, 3)]
    [InlineData("c", 2, 3_000)]
    [InlineData("", 2, 3_000)]
    [InlineData("c", 5, 3_000)]
    public void Customers_by_depots_get_the_advice_however_many_they_are(string prefix, int depots, int customers)
    {
        string Row(int customer) =>
            $"{prefix}{customer}{string.Concat(Enumerable.Repeat($",{customer % 9 + 1}", depots))}\n";
        string content = $"Customer{string.Concat(Enumerable.Range(1, depots).Select(depot => $",D{depot}"))}\n" +
            string.Concat(Enumerable.Range(1, customers).Select(Row));

        (depots > 2 ? [new Sample(content).Error] : new Sample(content).Notices)
            .Should().ContainMatch("*--input-format matrix*").And.NotContainMatch("*--missing-cost*");
        new Sample(content, new() { Format = GraphFormat.Matrix }).Graph.EdgeCount.Should().Be(depots * customers);
    }

    [Theory]
    [InlineData(",a,b,c\na,0,0,1\nb,2,0,0\nc,0,3,0", "a>a 0; a>c 1; b>a 2; b>b 0; c>b 3; c>c 0")]
    [InlineData(",a,b\na,0,0\nb,-,0", "a>a 0; a>b 0; b>b 0")]
    public void A_zero_on_the_diagonal_is_a_free_move_on_request(string content, string edges) =>
        new Sample(content, new() { MatrixDiagonal = MatrixDiagonal.Cost }).Edges.Should().Be(edges);

    [Theory]
    [InlineData(",a,b\na,1,0.9\nb,0,1.02")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 1\n1 2 0.9\n2 2 1.02")]
    public void A_matrix_may_hold_factors(string content) =>
        new Sample(content, new() { MatrixOf = MatrixOf.Factors }).Graph
            .Select(edge => (edge.Source == edge.Target, edge.Cost, edge.Factor))
            .Should().Equal((false, 0, 0.9), (true, 0, 1.02));

    [Theory]
    [InlineData(",a,b\na,1,-2\nb,3,1", "*line 2, column 3: factor \"-2\" is not a number above 0*")]
    [InlineData(",a,b\na,1,n/a\nb,3,1", "*factor \"n/a\" is not a number*Empty the cell*")]
    [InlineData("from,to,rate\na,b,2\nb,c,3", "*not a matrix*")]
    [InlineData("p sp 2 1\na 1 2 3", "*no matrix*--factor-column*")]
    public void What_is_no_matrix_of_factors_is_refused(string content, string message) =>
        new Sample(content, new() { MatrixOf = MatrixOf.Factors }).Error.Should().Match(message);

    [Theory]
    [InlineData(",a,b,c,Summe\na,0,2,5,7\nb,3,0,7,10\nc,6,8,0,14\nSumme,9,10,12,31", 3)]
    [InlineData(",a,b,c,All\na,0,2,4,2\nb,3,0,7,3.33\nc,6,9,0,5\nAll,3,3.67,3.67,3.44", 3)]
    [InlineData(",a,b,c,All\na,0,2,5,7\nb,3,0,7,10\nc,6,8,0,14\nAll,9,10,12,0", 4)]
    [InlineData(",a,b,c,All\na,0,2,5,7\nb,3,0,7,9\nc,6,8,0,14\nAll,9,10,12,1", 4)]
    public void Totals_are_known_by_their_numbers_under_any_name(string content, int vertices) =>
        new Sample(content).Graph.VertexCount.Should().Be(vertices);

    [Fact]
    public void Numbered_customers_by_two_numbered_depots_get_the_advice_too() =>
        new Sample("customer,901,902\n1,11,21\n2,12,22").Notices.Should().ContainMatch("*--input-format matrix*");

    [Fact]
    public void A_source_with_no_edges_is_a_vertex_and_a_footnote_is_none() =>
        new Sample(",x,y,Total\na,1,2,3\nb,,,0\nSource: survey").Graph.Vertices.Should().Equal("x", "y", "a", "b");

    [Fact]
    public void A_word_that_marks_missing_costs_does_not_make_a_column_of_notes() => new Sample(
        ",w,x,y,z\na,1,1,1,M\nb,1,1,1,M\nc,1,1,1,5", new() { MissingCost = MissingCost.Skip })
        .Edges.Should().EndWith("c>z 5");

    [Theory]
    [InlineData("501,502,503,504\n1,2,3,4\n0,2,0,0\n0,0,3,0\n0,0,0,1\n4,0,0,0")]
    [InlineData("501,1,0,2,0,0\n502,2,0,0,3,0\n503,3,0,0,0,1\n504,4,4,0,0,0")]
    public void Of_two_rows_or_columns_of_labels_the_inner_one_counts(string content) =>
        new Sample(content).Edges.Should().Be("1>2 2; 2>3 3; 3>4 1; 4>1 4");

    [Fact]
    public void A_row_with_no_label_is_refused_unless_it_is_the_last() =>
        new Sample(",x,y\na,1,2\n,3,4\nb,5,6").Error.Should().StartWith("roads, line 3: the row has no label");

    [Fact]
    public void What_is_no_matrix_is_refused_if_one_is_asked_for()
    {
        var matrix = new GraphReadOptions { Format = GraphFormat.Matrix };
        new Sample("0 1 2 3\n1 0 2 3", matrix).Error.Should().Contain("as many rows as columns");
        new Sample(Bare, matrix with { DurationColumn = "days" }).Error.Should().Contain("--duration-column");
    }
}
