namespace AuditWorkflow.Host.Api;

internal static class QueryTidying
{
    /// <summary>Makes <c>?limit=</c> the same as no limit, on every route.</summary>
    public static Task TidyAsync(HttpContext http, RequestDelegate next)
    {
        IQueryCollection query = http.Request.Query;

        // PostgreSQL's text cannot hold this character, so no stored name has it.
        if (query.Any(parameter => parameter.Value.ToString().Contains('\0')))
        {
            throw new BadInputException(new Problem("The query must not contain a NUL character."));
        }

        if (query.Any(parameter => parameter.Value == ""))
        {
            http.Request.QueryString = QueryString.Create(query.Where(parameter => parameter.Value != ""));
        }

        return next(http);
    }
}
