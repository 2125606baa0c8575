using System.Security.Cryptography;
using AuditWorkflow.Statistics;

namespace AuditWorkflow.Files;

internal static class TapeReader
{
    /// <param name="file">Must be able to seek.</param>
    /// <exception cref="BadInputException">The tape cannot be read, or makes no sense.</exception>
    public static Tape Read(Stream file, DateOnly asOf, SamplingDesign design)
    {
        string sha256 = Convert.ToHexStringLower(SHA256.HashData(file));
        file.Position = 0;
        using var table = new CsvTable(file, "loan_id", "branch", "officer", "balance");
        List<Loan> loans = [];
        List<SetAsideLoan> setAside = [];
        Dictionary<string, int> rows = [];
        while (table.Next())
        {
            Loan loan = ReadLoan(table, asOf);
            loans.Add(loan);
            if (!rows.TryAdd(loan.Id, table.Row))
            {
                table.Refuse("loan_id", $"Loan {loan.Id} is a duplicate of row {rows[loan.Id]}.");
            }
            else if (loan.Balance <= 0)
            {
                setAside.Add(new SetAsideLoan(table.Row, loan.Id, loan.Balance == 0 ? "zero balance" : "negative balance"));
            }
        }

        table.ThrowIfAnyProblem();
        if (loans.Count == setAside.Count)
        {
            throw new BadInputException(new Problem("The tape is empty: it has no loan with a positive balance."));
        }

        var book = new LoanBook(loans);
        int Count(Level level) => book.Scopes.Count(scope => scope.Level == level);
        return new Tape(book, new TapeSummary(book.Loans.Length, book.Balance, book.MisPar(design), Count(Level.Branch), Count(Level.Officer), setAside, sha256));
    }

    private static Loan ReadLoan(CsvTable table, DateOnly asOf)
    {
        foreach (string column in (string[])["loan_id", "branch", "officer", "balance", table.Has("due_date") ? "due_date" : "days_overdue"])
        {
            if (table.Text(column).Length == 0 || table.Text(column).Contains('\0'))
            {
                table.Refuse(column, "This cell needs a value.");
            }
        }

        int days = table.Days("days_overdue") ?? Finding.DaysOverdueAt(asOf, table.Date("due_date") ?? asOf, table.Date("paid_date"));
        return new Loan(table.Text("loan_id"), table.Text("branch"), table.Text("officer"), table.Amount("balance") ?? 0, days, table.Flag("rescheduled") ?? false);
    }
}
