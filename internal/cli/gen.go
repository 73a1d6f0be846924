package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
)

func init() { commands = append(commands, newGenCommand) }

func newGenCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "gen",
		Short: "Write a random formula, or a classic problem as SAT",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(
		newKSATCommand(),
		newSizedCommand("queens", "N queens on an N by N board", problems.Queens,
			"variable (r-1)*N + c puts a queen in row r, column c"),
		newSizedCommand("pigeonhole", "N+1 pigeons in N holes", problems.Pigeonhole,
			"variable (p-1)*N + h puts pigeon p in hole h"),
		newSizedCommand("latin", "A Latin square of order N", problems.Latin,
			"variable (r-1)*N*N + (c-1)*N + s puts symbol s in row r, column c"),
		newColouringCommand(),
	)
	return cmd
}

func newKSATCommand() *cobra.Command {
	var k, vars, clauses int
	var seed uint64
	cmd := &cobra.Command{
		Use:   "ksat --vars N --clauses M",
		Short: "A uniform random k-SAT formula",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if !cmd.Flags().Changed("seed") {
				seed = uint64(rand.Uint32())
			}
			f, err := problems.KSAT(k, vars, clauses, seed)
			if err != nil {
				return err
			}
			recipe := fmt.Sprintf("satdoku gen ksat --vars %d --clauses %d --k %d --seed %d", vars, clauses, k, seed)
			return dimacs.Write(cmd.OutOrStdout(), f, recipe)
		},
	}
	cmd.Flags().IntVar(&vars, "vars", 0, "number of variables")
	cmd.Flags().IntVar(&clauses, "clauses", 0, "number of clauses")
	cmd.Flags().IntVar(&k, "k", 3, "different variables in each clause")
	cmd.Flags().Uint64Var(&seed, "seed", 0, "the same seed gives the same formula (default random, and noted in the file)")
	cobra.CheckErr(cmd.MarkFlagRequired("vars"))
	cobra.CheckErr(cmd.MarkFlagRequired("clauses"))
	return cmd
}

func newSizedCommand(name, short string, generate func(int) (*cnf.Formula, error), meaning string) *cobra.Command {
	return &cobra.Command{
		Use:   name + " N",
		Short: short,
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			n, err := strconv.Atoi(args[0])
			if err != nil {
				return fmt.Errorf("the size is %q, but must be a whole number", args[0])
			}
			f, err := generate(n)
			if err != nil {
				return err
			}
			return dimacs.Write(cmd.OutOrStdout(), f, fmt.Sprintf("%s, N = %d", short, n), meaning)
		},
	}
}

func newColouringCommand() *cobra.Command {
	var colours int
	builtIn := strings.Join(problems.GraphNames(), ", ")
	cmd := &cobra.Command{
		Use:     "colouring GRAPH --colours K",
		Aliases: []string{"coloring"},
		Short:   "A graph in K colours",
		Long:    "A graph in K colours. GRAPH is a DIMACS .col file, or one of " + builtIn + ".",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			graph, known := problems.NamedGraph(args[0])
			var err error
			if !known {
				graph, err = readUntilDone(cmd, args[0], identify.Graph, problems.ReadGraph)
			}
			if errors.Is(err, fs.ErrNotExist) {
				return fmt.Errorf("%w; the built-in graphs are %s", err, builtIn)
			} else if err != nil {
				return err
			}
			f, err := problems.Colouring(graph, colours)
			if err != nil {
				return err
			}
			return dimacs.Write(cmd.OutOrStdout(), f,
				fmt.Sprintf("A graph of %d vertices and %d edges in K colours, K = %d", graph.Vertices, len(graph.Edges), colours),
				"variable (v-1)*K + c gives vertex v colour c")
		},
	}
	cmd.Flags().IntVar(&colours, "colours", 0, "number of colours")
	cobra.CheckErr(cmd.MarkFlagRequired("colours"))
	return cmd
}
